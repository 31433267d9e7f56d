// Builds and updates elements. Strings only ever become text nodes, so no name can become markup.

/** @typedef {Node | string | number | null | undefined | false} Leaf */
/** @typedef {Leaf | (Leaf | Leaf[])[]} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: Event) => unknown)>} Attributes */

/**
 * An attribute that is false or null is left out; a function is a handler, such as onclick.
 *
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes | string} [attributes] a string is the class
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(typeof attributes === "string" ? { class: attributes } : attributes)) {
    if (typeof value === "function") {
      Object.assign(element, { [name]: value });
    } else if (value !== false && value != null) {
      setAttribute(element, name, value === true ? "" : String(value));
    }
  }
  element.append(...nodes(children));
  return element;
}

/**
 * Makes a parent's content match, keeping the elements that stay, so that a live update takes away no focus, text
 * selection or click. Rows that come and go need a data-key.
 *
 * @param {Element} parent
 * @param {Child[]} children
 */
export function patch(parent, ...children) {
  let next = parent.firstChild;
  for (const wanted of nodes(children)) {
    let match = next;
    while (match && identity(match) !== identity(wanted)) match = match.nextSibling;
    if (!match) {
      parent.insertBefore(wanted, next);
      continue;
    }
    removeBetween(next, match);
    next = match.nextSibling;
    update(match, wanted);
  }
  removeBetween(next, null);
}

/** @param {Node} node @param {Node} wanted */
function update(node, wanted) {
  if (!(node instanceof HTMLElement && wanted instanceof HTMLElement)) {
    if (node.nodeValue !== wanted.nodeValue) node.nodeValue = wanted.nodeValue;
    return;
  }
  for (const name of node.getAttributeNames()) {
    // The user has opened it, not us.
    if (name !== "open" && !wanted.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (node.getAttribute(name) !== value) setAttribute(node, name, value);
  }
  node.onclick = wanted.onclick;
  node.onchange = wanted.onchange;
  patch(node, [...wanted.childNodes]);
}

/** @param {Node} node */
function identity(node) {
  return node instanceof HTMLElement ? `${node.tagName}.${node.dataset.key ?? node.classList[0]}` : node.nodeName;
}

/** @param {ChildNode | null} from @param {ChildNode | null} until */
function removeBetween(from, until) {
  while (from && from !== until) {
    const gone = from;
    from = from.nextSibling;
    gone.remove();
  }
}

/** @param {HTMLElement} element @param {string} name @param {string} value */
function setAttribute(element, name, value) {
  // The content security policy forbids the attribute, but not the object model.
  if (name === "style") element.style.cssText = value;
  else element.setAttribute(name, value);
}

/** @param {Child[]} children */
function nodes(children) {
  return children
    .flat(2)
    .filter((child) => child != null && child !== false)
    .map((child) => (child instanceof Node ? child : new Text(String(child))));
}
