// Finds the links between pages that lead to no file or no heading.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../shell.js';

const proseOf = (page) => readFileSync(join(ROOT, page), 'utf8').replace(/^```[^]*?^```/gm, '');

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function anchorsOf(page) {
  const text = proseOf(page);
  const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  // GitHub numbers a heading that repeats.
  const numbered = headings.map((anchor, index) => {
    const earlier = headings.slice(0, index).filter((other) => other === anchor).length;
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
  return [...numbered, ...[...text.matchAll(/<a id="(.*?)">/g)].map(([, id]) => id)];
}

export function linkProblems(pages) {
  return pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      const holds = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return holds ? [] : [`${page}: broken link ${link}`];
    }),
  );
}
