// Typedoc's default theme, with a sidebar in sections, a link to the playground, and tables that a phone can show.
import fs from "node:fs";
import { DefaultTheme, JSX, ReflectionKind } from "typedoc";

/** The sidebar's sections, each with the names of its files in docs/. */
const CONTENTS = JSON.parse(fs.readFileSync(new URL("site.contents.json", import.meta.url), "utf8"));
const SECTION_OF_MODULES = "Reference";
const MAX_COLUMNS_ON_A_PHONE = 2;
const MAX_COLUMNS_AT_FULL_SIZE = 6;

/** Gives each cell of a wide table its column's heading, which site.css shows where the columns are stacked. */
function labelCells(table) {
  const headings = [...table.matchAll(/<th\b[^>]*>(.*?)<\/th>/g)].map(([, html]) => html.replace(/<[^>]*>/g, ""));
  if (headings.length <= MAX_COLUMNS_ON_A_PHONE) return table;
  let cellCount = 0;
  return table
    .replace("<table>", `<table class="stacks${headings.length > MAX_COLUMNS_AT_FULL_SIZE ? " crowded" : ""}">`)
    .replace(/<td\b([^>]*)>(.*?)<\/td>/g, (_, attributes, html) => {
      const label = headings[cellCount++ % headings.length].replaceAll('"', "&quot;");
      return `<td data-label="${label}"${attributes}><span>${html}</span></td>`;
    });
}

/** Typedoc shows a section closed unless the reader has opened it. This has each open until the reader closes it. */
export function openSections() {
  const html = `try {
    for (const title of ${JSON.stringify(Object.keys(CONTENTS))}) localStorage["tsd-accordion-" + title] ??= "true";
  } catch {}`;
  return JSX.createElement("script", null, JSX.createElement(JSX.Raw, { html }));
}

export class SiteTheme extends DefaultTheme {
  /** The pages by the names of their files. The plugin fills it before it gives them their titles. */
  static pages = new Map();

  buildNavigation(project) {
    const items = super.buildNavigation(project);
    const itemsOf = (name) => items.filter(({ text }) => text === SiteTheme.pages.get(name)?.name);
    const modules = items.filter(({ kind }) => kind === ReflectionKind.Module);
    return Object.entries(CONTENTS).map(([text, names]) => ({
      text,
      children: [...(text === SECTION_OF_MODULES ? modules : []), ...names.flatMap(itemsOf)],
    }));
  }

  render(page) {
    // Typedoc writes the header's links as they are given, which is from the root of the site.
    const toRoot = "../".repeat(page.url.split("/").length - 1);
    const links = Object.values(this.application.options.getValue("navigationLinks"));
    return links
      .reduce((html, url) => html.replaceAll(`<a href="${url}"`, `<a href="${toRoot}${url}"`), super.render(page))
      .replace(/<table>[\s\S]*?<\/table>/g, labelCells);
  }
}
