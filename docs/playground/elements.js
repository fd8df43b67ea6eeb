// Builds the page's elements. Strings become text nodes, so nothing that is typed is ever read as markup.
window.playground = {};

{
  const filled = (node, attributes, children) => {
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  };

  Object.assign(window.playground, {
    byId: (id) => document.getElementById(id),
    html: (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children),
    svg: (tag, attributes, ...children) =>
      filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children),
  });
}
