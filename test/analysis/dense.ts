import { EigenvalueDecomposition, Matrix, pseudoInverse } from "ml-matrix";
import type { Problem } from "../../src";
import { linesOf } from "./tables";

/** An orthonormal basis, by columns, of the eigenvectors of a symmetric matrix whose eigenvalues pass a test. */
function eigenspace(matrix: Matrix, passes: (value: number) => boolean) {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return eigenvectorMatrix.subMatrixColumn(realEigenvalues.flatMap((value, i) => (passes(value) ? [i] : [])));
}

const gram = (matrix: Matrix) => matrix.transpose().mmul(matrix);
const range = (matrix: Matrix) => eigenspace(gram(matrix.transpose()), (value) => value > 1e-9);

/** The paper's §3 and §4 to the letter, in dense matrices, over the lines that have a cell. */
export function denseReference(problem: Problem) {
  const lineOf = linesOf(problem);
  const lines = problem.margins.flatMap(({ target }, margin) =>
    Array.from(target, (total, line) => ({ margin, line, total: total! })).filter(({ total }) => total > 0),
  );
  const cells = Array.from(problem.values, (_, cell) => cell).filter((cell) => problem.values[cell] !== 0);
  const A = new Matrix(cells.map((cell) => lines.map(({ margin, line }) => +(lineOf[margin][cell] === line))));
  const inBlock = problem.margins.map((_, j) => lines.map(({ margin }) => +(margin === j)));
  const s = inBlock.map((block) => block.map((isIn, i) => isIn * lines[i].total));
  const S = new Matrix(s.map((row) => row.map((value) => value / Math.hypot(...row))));
  const onU = Matrix.eye(lines.length).sub(gram(S));
  const complement = range(onU.mmul(A.transpose()));
  const P0 = gram(complement.transpose());
  const W = inBlock.map((block) => P0.mmul(Matrix.diag(block)).mmul(onU));
  const tableAt = (x: Matrix) =>
    A.mmul(x)
      .exp()
      .mul(Matrix.columnVector(cells.map((cell) => problem.values[cell])));

  return {
    lines,
    rank: range(A.transpose()).columns,
    /** Moves log factors onto U, and says how far they then are from the complement of V_0. */
    offComplement(logs: number[]) {
      const x = Matrix.columnVector(logs);
      const means = s.map((row) => Matrix.rowVector(row).mmul(x).get(0, 0) / row.reduce((a, b) => a + b));
      const centred = Matrix.columnVector(logs.map((log, i) => log - means[lines[i].margin]));
      return { distance: P0.mmul(centred).sub(centred).norm(), means };
    },
    condition(table: ArrayLike<number>) {
      const root = Matrix.diag(cells.map((cell) => Math.sqrt(table[cell])));
      const values = new EigenvalueDecomposition(gram(root.mmul(A).mmul(complement))).realEigenvalues;
      return Math.max(...values) / Math.min(...values);
    },
    /** The modified algorithm, projecting at every step. */
    steps(count: number) {
      let x = Matrix.zeros(lines.length, 1);
      const log = [{ scaled: null as number | null, objective: tableAt(x).sum() }];
      while (log.length <= count) {
        const gradient = A.transpose().mmul(tableAt(x));
        const lengths = W.map((w) =>
          w
            .mmul(pseudoInverse(gram(w), 1e-9))
            .mmul(w.transpose())
            .mmul(gradient)
            .norm(),
        );
        const j = lengths.indexOf(Math.max(...lengths));
        const plain = lines.map(({ total }, i) => x.get(i, 0) + Math.log(total / gradient.get(i, 0)));
        const mean = plain.reduce((total, value, i) => total + value * s[j][i], 0) / s[j].reduce((a, b) => a + b);
        x = P0.mmul(Matrix.columnVector(plain.map((value, i) => (inBlock[j][i] ? value - mean : x.get(i, 0)))));
        log.push({ scaled: j, objective: tableAt(x).sum() });
      }
      return log;
    },
  };
}
