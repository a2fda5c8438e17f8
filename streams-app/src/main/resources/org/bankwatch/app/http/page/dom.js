// Strings only ever become text nodes and attribute values, so no name can turn into markup.

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element @param {Attributes} attributes @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  for (const child of children.flat()) {
    if (child) {
      element.append(child);
    }
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag @param {Attributes} [attributes] @param {(Child | Child[])[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** @param {keyof SVGElementTagNameMap} tag @param {Attributes} attributes @param {(Child | Child[])[]} children */
export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Gives an element new content, changing only what differs, so that focus, scrolling and a click
 * in progress survive a live update. The content must not depend on event listeners.
 * @param {Element} target @param {(Child | Child[])[]} children
 */
export function show(target, ...children) {
  patchChildren(target, html("div", {}, ...children));
}

/** @param {Element} target @param {Element} wanted */
function patchChildren(target, wanted) {
  const held = [...target.childNodes];
  const fresh = [...wanted.childNodes];
  fresh.forEach((node, index) => (held[index] ? patch(held[index], node) : target.append(node)));
  held.slice(fresh.length).forEach((node) => node.remove());
}

/** @param {ChildNode} held @param {ChildNode} wanted */
function patch(held, wanted) {
  if (held.isEqualNode(wanted)) {
    return;
  }
  if (!(held instanceof Element && wanted instanceof Element) || held.tagName !== wanted.tagName) {
    held.replaceWith(wanted);
    return;
  }
  for (const name of held.getAttributeNames().filter((it) => !wanted.hasAttribute(it))) {
    held.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    held.setAttribute(name, value);
  }
  patchChildren(held, wanted);
}
