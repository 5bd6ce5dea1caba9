import { type Cell, joinCells, splitCells } from '../../src/notebook/cells.js';
import { Lines } from '../../src/notebook/document/lines.js';

/** The cells being edited. A cell's object is its identity: it keeps its editor and its results. */
export class Sheet {
  cells: Cell[] = [];
  /** The latest last. */
  readonly deleted: { cell: Cell; index: number }[] = [];

  get text(): string {
    return joinCells(this.cells).text;
  }

  /** Takes another version of the text. Cells that it shares with this one stay the same objects. */
  follow(text: string): void {
    const next = splitCells(text);
    const spare = new Set(this.cells);
    const take = (fits: (old: Cell) => boolean): Cell | undefined => {
      for (const old of spare) if (fits(old) && spare.delete(old)) return old;
      return undefined;
    };
    const unchanged = next.map((cell) => take((old) => old.kind === cell.kind && old.text === cell.text));
    this.cells = next.map((cell, index) =>
      Object.assign(unchanged[index] ?? take((old) => old.kind === cell.kind) ?? {}, cell),
    );
  }

  add(kind: Cell['kind'], index: number): Cell {
    const cell = { kind, text: '' };
    this.cells.splice(index, 0, cell);
    return cell;
  }

  /** Front matter counts only at the top, so it neither moves nor is passed. */
  canMove(index: number, by: number): boolean {
    return [this.cells[index], this.cells[index + by]].every((cell) => cell && cell.kind !== 'front-matter');
  }

  move(cell: Cell, by: number): void {
    const index = this.cells.indexOf(cell);
    if (this.canMove(index, by)) this.cells.splice(index + by, 0, ...this.cells.splice(index, 1));
  }

  delete(cell: Cell): void {
    const index = this.cells.indexOf(cell);
    this.cells.splice(index, 1);
    this.deleted.push({ cell, index });
  }

  restore(): Cell | undefined {
    const last = this.deleted.pop();
    const top = Number(this.cells[0]?.kind === 'front-matter');
    if (last) this.cells.splice(last.cell.kind === 'front-matter' ? 0 : Math.max(top, last.index), 0, last.cell);
    return last?.cell;
  }

  /** Adds or removes `hide` on a calc cell's opening fence. */
  setHidden(cell: Cell, hidden: boolean): void {
    const { text, cells } = joinCells(this.cells);
    const lines = new Lines(text);
    const line = cells[this.cells.indexOf(cell)]?.lines[0] ?? 0;
    const fence = lines.line(line).replace(/[ \t]+hide\b/, '');
    const written = hidden ? fence.replace('calc', 'calc hide') : fence;
    this.follow(text.slice(0, lines.start(line)) + written + text.slice(lines.start(line + 1)));
  }
}
