/** Nothing could be proven, because a variable may grow without a known end. */
export class NeedsMax extends Error {
  constructor(readonly variable: number) {
    super("A variable needs a Max.");
  }
}
