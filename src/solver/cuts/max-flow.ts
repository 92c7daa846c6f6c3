export const SOURCE = 0;
export const SINK = 1;

/** A small network for one minimum cut. Nodes are numbered from 0; each edge is followed by its reverse. */
export class FlowNetwork {
  private readonly edgesFrom: number[][] = [[], []];
  private readonly heads: number[] = [];
  private readonly residual: number[] = [];

  addNode(): number {
    return this.edgesFrom.push([]) - 1;
  }

  addEdge(from: number, to: number, capacity: number): void {
    this.edgesFrom[from].push(this.heads.length);
    this.edgesFrom[to].push(this.heads.length + 1);
    this.heads.push(to, from);
    this.residual.push(capacity, 0);
  }

  /** The greatest flow, and for each node whether it lies on the source's side of the cut nearest the source. */
  minimumCut(): { flow: number; withSource: (node: number) => boolean } {
    const { edgesFrom, heads, residual } = this;
    const cameBy = new Int32Array(edgesFrom.length);
    for (let flow = 0; ;) {
      cameBy.fill(-1);
      cameBy[SOURCE] = 0;
      const queue = [SOURCE];
      for (let next = 0; next < queue.length && cameBy[SINK] < 0; next++) {
        for (const edge of edgesFrom[queue[next]]) {
          if (residual[edge] <= 1e-9 || cameBy[heads[edge]] >= 0) continue;
          cameBy[heads[edge]] = edge;
          queue.push(heads[edge]);
        }
      }
      if (cameBy[SINK] < 0) return { flow, withSource: (node) => cameBy[node] >= 0 };
      let push = Infinity;
      for (let node = SINK; node !== SOURCE; node = heads[cameBy[node] ^ 1])
        push = Math.min(push, residual[cameBy[node]]);
      for (let node = SINK; node !== SOURCE; node = heads[cameBy[node] ^ 1]) {
        residual[cameBy[node]] -= push;
        residual[cameBy[node] ^ 1] += push;
      }
      flow += push;
    }
  }
}
