// The typedoc plugin that makes one site of the manual, the reference and the playground.
import fs from "node:fs";
import path from "node:path";
import { Converter, ReflectionKind, Renderer } from "typedoc";
import entries from "../tools/build/entries.js";
import { openSections, SiteTheme } from "./site.theme.mjs";

const { ENTRIES, ROOT, SLIM, specifierOf } = entries;

/** Modules go by the names that users import, and not by their folders. */
function nameModules(project) {
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const files = [`${module.name}/index.ts`, `${module.name}.ts`];
    module.name = specifierOf([...ENTRIES, SLIM].find(({ source }) => files.includes(source)));
  }
}

/** A page goes by its first heading, and not by its file's name. */
function titlePages(project) {
  for (const page of project.documents) {
    SiteTheme.pages.set(page.name, page);
    const start = page.content.find(({ text }) => /^# /m.test(text));
    page.name = /^# (.+)/m.exec(start.text)[1];
  }
}

/** A property has one comment, on its getter. */
function describeSetters(project) {
  for (const { getSignature, setSignature } of project.getReflectionsByKind(ReflectionKind.Accessor)) {
    if (setSignature) setSignature.comment ??= getSignature?.comment?.clone();
  }
}

/** Typedoc copies only the playground's page, to media/. It needs its other files, and the UMD files too. */
function copyPlayground({ outputDirectory }) {
  const media = path.join(outputDirectory, "media");
  fs.cpSync(path.join(ROOT, "docs/playground"), media, { recursive: true });
  fs.cpSync(path.join(ROOT, "dist/umd"), path.join(media, "umd"), { recursive: true });
  const page = path.join(media, "index.html");
  const html = fs.readFileSync(page, "utf8");
  fs.writeFileSync(page, html.replaceAll("../../dist/umd/", "umd/").replace("../../README.md", "../index.html"));
}

export function load(app) {
  app.renderer.defineTheme("daymark", SiteTheme);
  app.renderer.hooks.on("head.end", openSections);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    nameModules(project);
    titlePages(project);
    describeSetters(project);
  });
  app.renderer.on(Renderer.EVENT_END, copyPlayground);
}
