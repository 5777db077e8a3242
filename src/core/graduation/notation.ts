// Summation notation, such as [5]^3{10[1]-3[3]}/125.
//
//   sum     = ["+" | "-"] product {("+" | "-") product}
//   product = power {["*"] power | "/" number}
//   power   = atom ["^" number]
//   atom    = number | "[" number "]" | "{" sum "}" | "(" sum ")"
import Fraction from "fraction.js";
import { refuse } from "../errors";
import { tabulate } from "../numeric/arrays";
import { multiply, ONE, scale, ZERO } from "../numeric/exact";

export const MAX_TERMS = 201;
const MAX_LENGTH = 200;
const MAX_POWER = 20;
const MAX_DIGITS = 80;
const CLOSERS: Record<string, string | undefined> = { "{": "}", "(": ")" };

class Parser {
  private place = 0;

  constructor(private readonly text: string) {}

  whole(): Fraction[] {
    const weights = this.sum();
    return this.peek() ? this.fail("expected +, - or the end") : weights;
  }

  private fail(problem: string, place = this.place): never {
    const where = place < this.text.length ? `character ${place + 1}` : "the end";
    return refuse(
      `formula: ${problem} at ${where}, marked ▸ in ${this.text.slice(0, place)}▸${this.text.slice(place)}`,
    );
  }

  private peek(): string {
    while (/\s/.test(this.text.charAt(this.place))) this.place++;
    return this.text.charAt(this.place).replace(/[−–]/, "-").replace(/[×·]/, "*");
  }

  private take(symbol: string): boolean {
    if (this.peek() !== symbol) return false;
    this.place++;
    return true;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) this.fail(`expected a closing ${symbol}`);
  }

  private number(): Fraction {
    this.peek();
    const digits =
      /^(\d+(\.\d+)?|\.\d+)/.exec(this.text.slice(this.place))?.[0] ?? this.fail("expected a number, [ or {");
    this.place += digits.length;
    return new Fraction(digits);
  }

  private count(most: number): number {
    this.peek();
    const start = this.place;
    const value = this.number().valueOf();
    return Number.isInteger(value) && value >= 1 && value <= most
      ? value
      : this.fail(`expected a whole number from 1 to ${most}`, start);
  }

  private atom(): Fraction[] {
    if (this.take("[")) {
      const terms = this.count(MAX_TERMS);
      this.expect("]");
      return tabulate(terms, () => ONE);
    }
    const closer = CLOSERS[this.peek()];
    if (!closer) return [this.number()];
    this.place++;
    const inner = this.sum();
    this.expect(closer);
    return inner;
  }

  private times(a: Fraction[], b: Fraction[]): Fraction[] {
    if (a.length + b.length - 1 > MAX_TERMS) this.fail(`more than ${MAX_TERMS} terms`);
    const product = multiply(a, b);
    return product.some(({ n, d }) => String(n * d).length > MAX_DIGITS) ? this.fail("numbers too large") : product;
  }

  private power(): Fraction[] {
    const base = this.atom();
    const exponent = this.take("^") ? this.count(MAX_POWER) : this.take("²") ? 2 : this.take("³") ? 3 : 1;
    return tabulate(exponent, () => base).reduce((a, b) => this.times(a, b));
  }

  private product(): Fraction[] {
    let weights = this.power();
    for (;;) {
      const start = this.place;
      if (this.take("/")) {
        const divisor = this.number();
        weights = divisor.equals(0) ? this.fail("division by 0", start) : scale(weights, divisor.inverse());
      } else if (this.take("*") || /[[{(]/.test(this.peek())) weights = this.times(weights, this.power());
      else return weights;
    }
  }

  private sum(): Fraction[] {
    const sign = (): number => (this.take("-") ? -1 : this.take("+") ? 1 : 0);
    let weights = scale([ONE], new Fraction(sign() || 1));
    weights = multiply(weights, this.product());
    for (let next = sign(); next; next = sign()) {
      const start = this.place;
      const term = scale(this.product(), new Fraction(next));
      if ((term.length - weights.length) % 2) this.fail("an odd and an even summation have no common centre", start);
      const size = Math.max(term.length, weights.length);
      const centred = (values: Fraction[], k: number): Fraction => values[k - (size - values.length) / 2] ?? ZERO;
      const before = weights;
      weights = tabulate(size, (k) => centred(before, k).add(centred(term, k)));
    }
    return weights;
  }
}

/** The weights that a summation formula stands for, centred. */
export function parseSummation(text: string): Fraction[] {
  if (text.length > MAX_LENGTH) refuse(`formula has ${text.length} characters. Give at most ${MAX_LENGTH}.`);
  return new Parser(text).whole();
}
