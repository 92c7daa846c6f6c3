/** Remembers how to take changes back, so that a rejected step costs no more than making it did. */
export class Journal {
  private readonly undos: (() => void)[] = [];

  record(undo: () => void): void {
    this.undos.push(undo);
  }

  mark(): number {
    return this.undos.length;
  }

  rollBack(mark = 0): void {
    while (this.undos.length > mark) this.undos.pop()!();
  }

  commit(): void {
    this.undos.length = 0;
  }
}
