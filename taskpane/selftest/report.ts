import type { Finding, Outcome } from "./finding";

const OUTCOMES: Outcome[] = ["passed", "failed", "noted", "skipped"];

/** For example "11 passed, 1 failed, 4 noted". */
export function summarise(findings: readonly Finding[]): string {
  return OUTCOMES.map((outcome) => ({
    outcome,
    count: findings.filter((finding) => finding.outcome === outcome).length,
  }))
    .filter(({ outcome, count }) => count > 0 || outcome === "failed")
    .map(({ outcome, count }) => `${count} ${outcome}`)
    .join(", ");
}

/** Plain text for a bug report. It holds nothing from the user's sheets. */
export function reportOf(findings: readonly Finding[], date = new Date()): string {
  return [
    `Table Balancer self-test, ${date.toISOString().slice(0, 10)}: ${summarise(findings)}`,
    "",
    ...findings.map(({ outcome, name, detail }) => `[${outcome}] ${name}: ${detail}`),
  ].join("\n");
}
