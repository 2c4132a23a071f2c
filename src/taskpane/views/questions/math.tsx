import type { ComponentChildren, VNode } from "preact";
import { shorten } from "../../../table/read/parse/text";
import { formatEnds, formatNumber } from "../../../grid/format";
import type { Interval } from "../../../solver/model/interval";
import type { Linear } from "../../../solver/model/model";
import { usePane } from "../context";
import { hasDecimalComma } from "../typed-number";

/** Browsers do not break a formula across lines, so each piece is a formula of its own. */
export function Equation({ pieces }: { pieces: ComponentChildren[] }): VNode {
  return (
    <div class="equation">
      {pieces.filter(Boolean).map((piece) => (
        <math displaystyle={true}>
          <mrow>{piece}</mrow>
        </math>
      ))}
    </div>
  );
}

/** A piece that carries on from the one before it, such as "= 97". */
export function after(operator: string, content: ComponentChildren): VNode {
  return (
    <>
      <mo lspace="0.28em" rspace="0.28em">
        {operator}
      </mo>
      {content}
    </>
  );
}

export function over(top: ComponentChildren, bottom: ComponentChildren): VNode {
  return (
    <mfrac>
      <mrow>{top}</mrow>
      <mrow>{bottom}</mrow>
    </mfrac>
  );
}

export function Name({ text, end }: { text: string; end?: string }): VNode {
  const name = <mtext>{shorten(text, 18)}</mtext>;
  if (!end) return name;
  return (
    <msub>
      {name}
      <mtext>{end}</mtext>
    </msub>
  );
}

/** A comma parts an interval's ends, so thousands are set off by a thin space instead. */
function typeset(number: string, locale: string): string {
  return hasDecimalComma(locale) ? number : number.replaceAll(",", "\u202f");
}

/** A number that is already formatted. As a factor, a negative one gets brackets. */
export function Numeral({ text, isFactor }: { text: string; isFactor?: boolean }): VNode {
  const set = typeset(text, usePane().locale);
  return <mn>{isFactor && text.startsWith("−") ? `(${set})` : set}</mn>;
}

export function Figure(props: { value: number; digits?: number; isFactor?: boolean }): VNode {
  const text = formatNumber(props.value, usePane().locale, props.digits);
  return <Numeral text={text} isFactor={props.isFactor} />;
}

export function Bracket({ interval, digits = 6 }: { interval: Interval; digits?: number }): VNode {
  return <Ends ends={formatEnds(interval, usePane().locale, digits)} />;
}

/** `[3, 5]`, or `[0,5; 2]` where the comma is the decimal sign. */
export function Ends({ ends: [low, high] }: { ends: readonly [string, string] }): VNode {
  const { locale } = usePane();
  if (low === high) return <Numeral text={low} isFactor />;
  return (
    <mrow>
      <mo stretchy={false}>[</mo>
      <Numeral text={low} />
      <mo separator={true} rspace="0.35em">
        {hasDecimalComma(locale) ? ";" : ","}
      </mo>
      <Numeral text={high} />
      <mo stretchy={false}>]</mo>
    </mrow>
  );
}

const CHARACTERS_IN_A_LINE = 40;
const LONGEST_NAME = 12;

/** A linear total in the variables' names. What does not fit one line becomes "⋯". */
export function Sum(props: { linear: Linear; names: readonly string[]; order: number[] }): VNode {
  const { locale } = usePane();
  const { coefficients, constant } = props.linear;
  const size = (value: number): string => typeset(formatNumber(Math.abs(value), locale), locale);
  const all = props.order.filter((index) => coefficients[index] !== 0);

  const terms: { value: number; body: VNode }[] = [];
  let room = CHARACTERS_IN_A_LINE - (constant === 0 ? 0 : size(constant).length + 3);
  for (const index of all) {
    const value = coefficients[index];
    const name = shorten(props.names[index], LONGEST_NAME);
    room -= size(value).length + name.length + 3;
    if (terms.length > 0 && room < (terms.length + 1 < all.length ? 4 : 0)) {
      terms.push({ value: 1, body: <mi>⋯</mi> });
      break;
    }
    const factor = Math.abs(value) !== 1 && [<mn>{size(value)}</mn>, <mspace width="0.2em" />];
    terms.push({ value, body: <mrow>{[factor, <mtext>{name}</mtext>]}</mrow> });
  }
  if (constant !== 0 || terms.length === 0) {
    terms.push({ value: constant, body: <mn>{size(constant)}</mn> });
  }
  return (
    <>
      {terms.map(({ value, body }, index) => [
        (index > 0 || value < 0) && <mo>{value < 0 ? "−" : "+"}</mo>,
        body,
      ])}
    </>
  );
}
