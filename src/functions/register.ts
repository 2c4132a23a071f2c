import { watchForDoubts } from "./doubts";
import * as functions from "./functions";

for (const [name, implementation] of Object.entries(functions)) {
  CustomFunctions.associate(name.toUpperCase(), implementation);
}
watchForDoubts();
