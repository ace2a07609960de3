import { BRIDGE } from '../../core/compile/bridge/index.js';
import type { Painter } from '../../core/vscode/painter.js';
import { type ScopeStack, stackOf } from '../../core/vscode/textmate/scope-stack.js';
import type { Corpus } from '../../samples/sample.js';
import { internStyle } from './choose.js';
import { type Observation, stackFor } from './evidence.js';

/** A weight that is enough to pay the price of a selector. */
const WEIGHT = 1.6;

const IN_JSDOC = 'source.ts comment.block.documentation.ts';

/** Stacks that are frequent in real code but rare in a short sample, and that themes often style unlike their role. */
const FREQUENT_STACKS: ReadonlyMap<string, readonly string[]> = new Map([
  [
    'typescript',
    [
      `${IN_JSDOC} meta.example.jsdoc source.embedded.ts`,
      `${IN_JSDOC} storage.type.class.jsdoc punctuation.definition.block.tag.jsdoc`,
    ],
  ],
  ['c', ['source.c storage.type.built-in.primitive.c']],
  [
    'cpp',
    [
      'source.cpp meta.parameter.cpp storage.modifier.pointer.cpp',
      'source.cpp meta.parameter.cpp storage.modifier.reference.cpp',
    ],
  ],
  ['python', ['source.python keyword.operator.logical.python']],
  [
    'vue',
    [
      'text.html.vue meta.tag.structure entity.name.tag.html.vue',
      'text.html.vue meta.tag.other.unrecognized entity.name.tag.html',
    ],
  ],
]);

/**
 * The bridge gives a role to names that have no scope of their own, such as most names in Python. If the theme left
 * these names uncoloured they stay so, unless the theme's users see a server colour them.
 */
function uncoloredStacks(painter: Painter, { languages }: Corpus): ScopeStack[] {
  const served = painter.theme.semanticHighlighting ? languages.filter(({ server }) => server).map(({ id }) => id) : [];
  return BRIDGE.flatMap(({ selector, kind: { language }, isGuess }) => {
    if (language ? served.includes(language) : !isGuess) return [];
    const stack = stackFor(selector, language);
    return (isGuess || stack.scope.startsWith('meta.')) && !painter.textmate(stack).colorFrom ? [stack] : [];
  });
}

/** Evidence for `scopes` only: these tokens are exceptions, and say nothing about other tokens of their role. */
export function scopeProbes(painter: Painter, corpus: Corpus): Observation[] {
  const frequent = corpus.languages.flatMap(({ id }) => FREQUENT_STACKS.get(id) ?? []);
  return [...frequent.map((scopes) => stackOf(scopes.split(' '))), ...uncoloredStacks(painter, corpus)].map(
    (stack) => ({ stack, style: internStyle(painter.textmate(stack)), weight: WEIGHT }),
  );
}
