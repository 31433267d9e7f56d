// Signs in, then opens the console.

import { openConsole } from "./frame.js";
import { h, patch } from "./lib/dom.js";
import { messageOf, send } from "./lib/http.js";
import { action, field, note, warning } from "./lib/parts.js";
import { currentKey, keepKey, takeKeyFromAddress, takeSignOutReason } from "./lib/session.js";

/** @param {string} key */
async function signIn(key) {
  // fetch would refuse it as a header, which would look like a server that is down.
  if (/[^ -~]/.test(key)) throw new Error("This is not a key: it has a character that keys do not have.");
  const settings = await (await send("/console/settings", { key })).json();
  keepKey(key);
  openConsole(settings);
}

/** @param {string} message */
function askForKey(message) {
  const key = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const trouble = h("div", {}, message ? warning(message) : null);
  const submit = () => signIn(key.value.trim()).catch((failure) => patch(trouble, warning(messageOf(failure))));
  document.body.replaceChildren(
    h(
      "main",
      "sign-in",
      h(
        "form",
        { class: "card", onsubmit: action(submit) },
        h("h1", "brand", h("img", { src: "/console/icon.svg", alt: "" }), "ParkMatch"),
        field("Operator key", key),
        trouble,
        h("button", "button primary", "Sign in"),
        note("The server shows this key when it first starts, and keeps it in its data directory."),
        h("p", "links", h("a", { href: "/board" }, "Sign board"), h("a", { href: "/swagger-ui.html" }, "API")),
      ),
    ),
  );
  key.focus();
}

// A signed-in link pasted over an open page changes only the fragment, which loads nothing by itself.
addEventListener("hashchange", () => location.hash.startsWith("#key=") && location.reload());

const key = takeKeyFromAddress() ?? currentKey();
if (key) signIn(key).catch((failure) => askForKey(messageOf(failure)));
else askForKey(takeSignOutReason());
