import { city } from "../city.js";
import { call, json } from "../lib/api.js";
import { bars, BLUE, chart } from "../lib/chart.js";
import { h, patch } from "../lib/dom.js";
import { count, counted, decimal, exactTime, NONE, solveTime } from "../lib/format.js";
import { button, figures, note, polling, table, title, toast } from "../lib/parts.js";

/** @import { Page, Step } from "../lib/types.js" */

const LATEST = 100;
/** Costs are sums of many roundings. */
const SAME_COST = 1e-6;

/** @param {import("../routes.js").Context} context */
export function stepsPage({ signal }) {
  const formatX = (/** @type {number} */ id) => String(id);
  const column = { paths: bars, fill: BLUE, stroke: BLUE, width: 0 };
  const batches = chart(signal, { label: "Cars in each step", formatX, series: [{ label: "Cars", ...column }] });
  const times = chart(signal, {
    label: "Solve time of each step",
    formatX,
    series: [{ label: "Milliseconds", ...column }],
  });
  const charts = h(
    "div",
    { class: "pair", hidden: true },
    h("section", "card", h("h2", {}, "Cars in each step"), batches.element),
    h("section", "card", h("h2", {}, "Solve time, in milliseconds"), times.element),
  );
  const totals = h("div");
  const list = h("section", "card");
  /** @type {number | undefined | null} */
  let newestShown = null;

  const trouble = polling(signal, 500, async () => {
    const newest = city.lastStep?.id;
    if (newest === newestShown) return;
    /** @type {Page<Step>} */
    const { items: steps } = await json(`/steps?limit=${LATEST}`, { signal });
    newestShown = newest;
    const inOrder = [...steps].reverse();
    const ids = inOrder.map((step) => step.id);
    charts.hidden = steps.length === 0;
    batches.show([ids, inOrder.map((step) => step.batch)]);
    times.show([ids, inOrder.map((step) => step.solveMillis)]);
    patch(totals, steps.length > 0 && h("section", "card", summary(steps)));
    patch(list, steps.length > 0 ? stepTable(steps) : note("No step has had anything to decide yet."));
  });

  const runNow = async () => {
    await call("/steps", { method: "POST" });
    toast("The step has run.");
  };
  return h(
    "div",
    {},
    h("header", {}, title("Steps"), button("Run a step now", runNow)),
    note("Each step assigns all waiting cars together. The heuristic's cost stands beside the proven optimum."),
    trouble,
    totals,
    charts,
    list,
  );
}

/** @param {Step[]} steps */
const heuristicName = (steps) => (steps.every((step) => step.algorithm.startsWith("hgasp")) ? "HGASP" : "Heuristic");

/** By what share the heuristic's cost exceeds the optimum. @param {Step} step */
function gapOf({ assigned, heuristicCost, optimalCost }) {
  if (assigned === 0 || heuristicCost === null || optimalCost === null) return null;
  return Math.abs(heuristicCost - optimalCost) < SAME_COST ? 0 : heuristicCost / optimalCost - 1;
}

/** @param {Step} step */
function gapText(step) {
  const gap = gapOf(step);
  if (gap === null) return NONE;
  // The optimum places as many cars as can be, longest waiting first. Only placing others can cost less.
  if (gap < 0) return "Placed other cars";
  return gap === 0 ? "Optimal" : Number.isFinite(gap) ? `+${decimal(Math.max(0.01, 100 * gap))}%` : "Above";
}

/** @param {Step[]} steps */
function summary(steps) {
  const millis = steps.map((step) => step.solveMillis).sort((a, b) => a - b);
  const middle = (millis.length - 1) / 2;
  const gaps = steps.flatMap((step) => gapOf(step) ?? []);
  const optimal = gaps.filter((gap) => gap === 0).length;
  return figures([
    [
      `Cars placed in the last ${counted(steps.length, "step")}`,
      count(steps.reduce((sum, step) => sum + step.assigned, 0)),
    ],
    ["Median solve time", solveTime((millis[Math.floor(middle)] + millis[Math.ceil(middle)]) / 2)],
    ["Longest solve time", solveTime(millis[millis.length - 1])],
    [
      `Steps where ${heuristicName(steps)} reached the optimum`,
      gaps.length ? [count(optimal), h("small", {}, ` of ${gaps.length}`)] : NONE,
    ],
  ]);
}

/** @param {Step[]} steps */
function stepTable(steps) {
  return table(steps, (step) => step.id, [
    ["Step", (step) => step.id],
    ["Time", (step) => exactTime(step.startedAt)],
    ["Cars", (step) => count(step.batch), "number"],
    ["Placed", (step) => count(step.assigned), "number"],
    ["Waiting", (step) => count(step.waiting), "number"],
    ["Displaced", (step) => count(step.displaced), "number"],
    ["Solve time", (step) => solveTime(step.solveMillis), "number"],
    [`${heuristicName(steps)} cost`, (step) => decimal(step.heuristicCost), "number"],
    ["Optimum", (step) => decimal(step.optimalCost), "number"],
    ["Gap", gapText, "number"],
  ]);
}
