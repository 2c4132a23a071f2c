import { modelSheet, type StandardTable } from "./model-sheet";
import type { SheetContent } from "../grid/sheet-content";

export interface Example {
  /** Also the name of its sheet. */
  readonly name: string;
  readonly summary: string;
  readonly table: StandardTable;
  readonly notes: readonly string[];
}

const _ = null;
const ROI = "Maximize ROI = (Revenue - Cost) / Cost";
const PAPER = "Effati and Pakdaman (2012)";
const INVENTED = "The figures are invented. Change any of them and the result follows.";

export const PAPER_EXAMPLES: readonly Example[] = [
  {
    name: "Example 4.1",
    summary: "Minimize a ratio whose constants are uncertain",
    table: [
      ["Minimize", "P low", "P high", "Q low", "Q high", "First", "Second", "Third"],
      ["x1", 7, 7, 3, 3, 1, 4, 1],
      ["x2", 1, 1, 4, 4, 1, -9, 2],
      ["Fixed", 0, 3, 12, 36, _, _, _],
      ["Relation", _, _, _, _, "<=", "<=", ">="],
      ["Limit", _, _, _, _, 7, 3, 1.5],
    ],
    notes: [`Example 4.1 of ${PAPER}.`, "The paper misprints the high end, 3.75 / 15, as 0.0962."],
  },
  {
    name: "Example 4.2",
    summary: "Three variables, every coefficient an interval",
    table: [
      ["Minimize", "P low", "P high", "Q low", "Q high", "First", "Second", "Third"],
      ["x1", 1, 2, 0.5, 1, 1, -2, 1],
      ["x2", 3, 7, 0.75, 1, 2, 3, 1],
      ["x3", 1.5, 2.5, 0.875, 2, -1, 1, 1],
      ["Fixed", 3.5, 4, 0.5, 1, _, _, _],
      ["Relation", _, _, _, _, "<=", "<=", "<="],
      ["Limit", _, _, _, _, 6, 8, 13],
    ],
    notes: [`Example 4.2 of ${PAPER}.`, "The paper gives the sum of the two ends, 4.0454."],
  },
  {
    name: "Example 4.3",
    summary: "Chairs and tables: profit over cost",
    table: [
      ["Maximize", "Profit low", "Profit high", "Cost low", "Cost high", "Material", "Mix"],
      ["Chairs", 3, 5, 0.5, 2, 1, -1],
      ["Tables", 1, 4, 1, 2, 3, 2],
      ["Fixed", 7, 11, 4, 6, _, _],
      ["Relation", _, _, _, _, "<=", "<="],
      ["Limit", _, _, _, _, 30, 5],
    ],
    notes: [`Example 4.3 of ${PAPER}.`, "Change a number in the table and the result follows."],
  },
];

export const REALISTIC_EXAMPLES: readonly Example[] = [
  {
    name: "Bakery",
    summary: "A product mix: steady loaves or risky cakes?",
    table: [
      ["Maximize", "Profit low", "Profit high", "Cost low", "Cost high", "Oven", "Labour", "Max"],
      ["Loaves", 1.1, 1.3, 1.5, 1.6, 3, 2, 600],
      ["Bagels", 0.35, 0.75, 0.6, 0.7, 1, 1.5, 800],
      ["Pies", 1.2, 4.4, 3.2, 3.8, 6, 6, 200],
      ["Cakes", 1, 14, 8, 10, 12, 20, 100],
      ["Fixed", 0, 0, 900, 1000, _, _, _],
      ["Relation", _, _, _, _, "<=", "<=", _],
      ["Limit", _, _, _, _, 2400, 2600, _],
    ],
    notes: [
      "One day's baking, with Oven and Labour in minutes.",
      "Loaves earn a steady margin. Cakes earn much more, or next to nothing.",
      INVENTED,
    ],
  },
  {
    name: "Launch",
    summary: "A new product that may make a loss",
    table: [
      ["Maximize", "Profit low", "Profit high", "Cost low", "Cost high", "Assembly", "Sensors"],
      ["Standard", 9, 12, 20, 22, 1, 1],
      ["Premium", -8, 56, 38, 46, 1.5, 3],
      ["Fixed", -4000, -3000, 5000, 6000, _, _],
      ["Relation", _, _, _, _, "<=", "<="],
      ["Limit", _, _, _, _, 900, 1350],
    ],
    notes: [
      "The first batch of two thermostats.",
      "The launch itself costs 3,000 to 4,000 of profit.",
      "Some plans surely gain, some surely lose, and some may do either.",
      INVENTED,
    ],
  },
  {
    name: "Projects",
    summary: "Yes or no: which projects return most on cost?",
    table: [
      [
        "Maximize",
        "Return low",
        "Return high",
        "Cost low",
        "Cost high",
        "Budget",
        "Staff",
        "Requires",
        "Type",
      ],
      ["Web shop", 150, 320, 80, 110, 110, 4, _, "binary"],
      ["New depot", 260, 380, 170, 200, 200, 3, _, "binary"],
      ["Solar roof", 110, 140, 70, 75, 75, 1, _, "binary"],
      ["Mobile app", 40, 360, 90, 140, 140, 5, "Web shop", "binary"],
      ["Training", 45, 90, 25, 30, 30, 2, _, "binary"],
      ["Packing robot", 190, 270, 110, 130, 130, 3, _, "binary"],
      ["Fixed", 0, 0, 120, 140, _, _, _, _],
      ["Relation", _, _, _, _, "<=", "<=", _, _],
      ["Limit", _, _, _, _, 400, 10, _, _],
    ],
    notes: [
      "Money is in thousands. Budget counts each project at its highest cost.",
      "A binary variable is 1 for yes and 0 for no.",
      "The app can be chosen only with the shop that it requires.",
      INVENTED,
    ],
  },
  {
    name: "Marketing",
    summary: "The best ROI within a budget",
    table: [
      [ROI, "Revenue low", "Revenue high", "Cost low", "Cost high", "Staff days", "Max"],
      ["Search ads", 3600, 4200, 1800, 2000, 1, 12],
      ["Social ads", 1700, 4800, 1300, 1600, 2, 16],
      ["Newsletter", 1100, 1500, 400, 500, 2, 8],
      ["Radio", 5000, 9500, 3600, 4000, 1, 6],
      ["Fixed", 0, 0, 11000, 12000, _, _],
      ["Relation", _, _, _, "<=", "<=", _],
      ["Limit", _, _, _, 60000, 50, _],
    ],
    notes: [
      "The weeks to run each campaign, with figures for one week.",
      "The limit under Cost is the budget. It holds even at the high costs.",
      INVENTED,
    ],
  },
  {
    name: "Muesli",
    summary: "A blend with limits on its averages",
    table: [
      ["Minimize Cost / Weight", "Cost low", "Cost high", "Weight", "Sugar", "Protein", "Fruit"],
      ["Oats", 0.7, 0.9, 1, 1, 13, 0],
      ["Wheat flakes", 0.6, 0.7, 1, 4, 10, 0],
      ["Raisins", 2, 2.8, 1, 60, 3, 1],
      ["Dried berries", 5, 8, 1, 35, 4, 1],
      ["Almonds", 6, 7.5, 1, 5, 21, 0],
      ["Fixed", 250, 300, _, _, _, _],
      ["Relation", _, _, "between", "average <=", "average >=", "average >="],
      ["Limit", _, _, "800 to 1000", 12, 11.5, 0.2],
    ],
    notes: [
      "The kilograms in one batch, at the least cost for a kilogram.",
      "Sugar and Protein are in grams per 100 g.",
      "Fruit is 1 or 0, so its average is a share.",
      INVENTED,
    ],
  },
];

/** Rules and inputs. */
export const FURTHER_EXAMPLES: readonly Example[] = [
  {
    name: "Suppliers",
    summary: "Minimum orders, delivery charges and a discount",
    table: [
      ["Minimize Cost", "Cost", "Setup cost", "Boxes", "Tier from", "Min if used", "Max"],
      ["Northfield", "4.3 to 4.6", 400, 1, 0, 2000, 9000],
      ["Northfield", "3.5 to 3.8", _, 1, 5000, _, _],
      ["Harbour", "3.8 to 4.6", 900, 1, _, 4000, 8000],
      ["Corner Mill", "4.6 to 4.8", 100, 1, _, 500, 5000],
      ["Overseas", "3 to 4.8", 2500, 1, _, 6000, 7000],
      ["Fixed", _, _, _, _, _, _],
      ["Relation", _, _, ">=", _, _, _],
      ["Limit", _, _, 12000, _, _, _],
    ],
    notes: [
      "The boxes to order. Setup cost is a delivery charge, paid once.",
      "Northfield's second row is its price beyond 5,000 boxes.",
      INVENTED,
    ],
  },
  {
    name: "Media plan",
    summary: "Channels with diminishing returns",
    table: [
      [ROI, "Revenue", "Cost", "Tier from", "Max"],
      ["Search", "3.6 to 4.2", 1, 0, 60],
      ["Search", "2 to 2.6", 1, 15, _],
      ["Search", "1 to 1.4", 1, 30, _],
      ["Social", "2.2 to 4", 1, 0, 50],
      ["Social", "1 to 2", 1, 20, _],
      ["Podcasts", "1.8 to 3.2", 1, 0, 25],
      ["Podcasts", "0.8 to 1.6", 1, 10, _],
      ["Fixed", _, "28 to 32", _, _],
      ["Relation", _, "<=", _, _],
      ["Limit", _, 110, _, _],
    ],
    notes: [
      "The thousands to spend on each channel, and what each brings in.",
      "A channel's later rows apply to what is spent beyond Tier from.",
      INVENTED,
    ],
  },
  {
    name: "Patisserie",
    summary: "A bakery whose ingredient prices are uncertain",
    table: [
      [ROI, "Revenue", "Cost", "Flour", "Butter", "Hours", "Max"],
      ["Baguettes", 1.9, _, 0.3, 0, 0.04, 500],
      ["Croissants", 1.8, _, 0.05, 0.04, 0.035, 600],
      ["Brioches", 6.5, _, 0.3, 0.2, 0.1, 150],
      ["Tarts", 4.2, _, 0.06, 0.05, 0.13, 200],
      ["Fixed", _, 600, _, _, _, _],
      ["Relation", _, _, _, _, "<=", _],
      ["Limit", _, _, _, _, 48, _],
      ["Price", _, _, "0.7 to 1", "5 to 9", "15 to 17", _],
    ],
    notes: [
      "One day's baking, with Flour and Butter in kilograms.",
      "Each price holds for all the products at once, and adds to Cost.",
      INVENTED,
    ],
  },
  {
    name: "Exporter",
    summary: "One exchange rate in both revenue and cost",
    table: [
      [
        ROI,
        "Home",
        "Exports",
        "Local",
        "Imports",
        "Revenue = Home + Euro * Exports",
        "Cost = Local + Euro * Imports + 2000",
        "Hours",
      ],
      ["Winches", 0, 150, 70, 0, _, _, 2],
      ["Hoists", 160, 0, 10, 65, _, _, 2],
      ["Fixed", _, _, _, _, _, _, _],
      ["Relation", _, _, _, _, _, _, "<="],
      ["Limit", _, _, _, _, _, _, 400],
      ["Input: Euro", "0.85 to 1.25", _, _, _, _, _, _],
    ],
    notes: [
      "Winches are sold in euros, and the parts for Hoists are bought in euros.",
      "At a caution of 1 the best plan is a mix that the euro cannot move.",
      INVENTED,
    ],
  },
];

export const EXAMPLES: readonly Example[] = [
  ...PAPER_EXAMPLES,
  ...REALISTIC_EXAMPLES,
  ...FURTHER_EXAMPLES,
];

export function exampleSheet({ name, table, notes }: Example): SheetContent {
  return modelSheet(name, table, notes);
}
