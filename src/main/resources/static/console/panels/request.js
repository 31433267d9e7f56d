import { city, now, watch } from "../city.js";
import { call, json, requestPath } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { ago, duration, percent } from "../lib/format.js";
import { messageOf } from "../lib/http.js";
import { back, button, confirmed, facts, title, warning } from "../lib/parts.js";
import { carName } from "../lib/words.js";
import { outcomeView } from "./outcome.js";

/** @import { Request } from "../lib/types.js" */

/** @param {import("../routes.js").Context} context */
export function requestPanel(context) {
  const { id, signal } = context;
  const outcome = outcomeView(context);
  const rest = h("div");
  let lookedUp = false;

  /** @param {Request} request */
  function show(request) {
    outcome.show(request);
    patch(
      rest,
      h("h2", {}, "Request"),
      facts([
        ["Asked", ago(request.createdAt, now())],
        ["Stay", duration(request.stayMinutes)],
        ["Weights", `${percent(request.alpha)} distance, ${percent(1 - request.alpha)} price`],
        ["Id", request.id],
      ]),
      ["PENDING", "WAITING", "ASSIGNED"].includes(request.status) &&
        h(
          "div",
          "actions",
          button("Cancel request", () => cancel(request)),
        ),
    );
  }

  watch(signal, () => {
    const open = city.requests.get(id);
    if (open) {
      lookedUp = false;
      show(open);
    } else if (city.loaded && !lookedUp) {
      // The city holds only open requests.
      lookedUp = true;
      json(requestPath(id), { signal }).then(show, (failure) => patch(rest, warning(messageOf(failure))));
    }
  });
  const waiting = city.requests.get(id)?.status === "WAITING";
  const way = waiting ? back("#/waiting", "Waiting") : back("#/cars", "On the way");
  return h("div", "sheet", way, title(carName({ id })), outcome.element, rest);
}

/** @param {Request} request */
async function cancel(request) {
  if (
    await confirmed(
      `Cancel the request of ${carName(request)}?`,
      "The driver loses the space, or the place in the queue.",
      "Cancel request",
    )
  ) {
    await call(requestPath(request.id), { method: "DELETE" });
  }
}
