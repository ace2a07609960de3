import { InvalidArgumentError } from 'commander';
import type { VariantOptions } from '../../commands/variant/variant.js';
import { didYouMean } from '../../core/text/suggest.js';
import { VARIANT_KINDS, type VariantKind } from '../../infer/variant/kinds.js';
import type { Declaration } from './shared.js';

const EXAMPLES = `
Examples:
  themewright variant add light
  themewright variant add light --name "Dusk Dawn" --dry-run
  themewright variant add high-contrast --theme "Dusk Light"`;

function variantKind(text: string): VariantKind {
  const kind = VARIANT_KINDS.find((each) => each === text);
  if (kind) return kind;
  throw new InvalidArgumentError(didYouMean(text, VARIANT_KINDS, `Use one of: ${VARIANT_KINDS.join(', ')}.`));
}

export const declareVariant: Declaration = (program, perform) => {
  program
    .command('variant')
    .description('add a dark, light, high-contrast or no-italics theme to a palette')
    .command('add')
    .description("write a variant into a palette, from that theme's own hues")
    .argument('<kind>', VARIANT_KINDS.join(', '), variantKind)
    .argument('[palette]', 'a palette, or its folder (default: the current folder)')
    .option('--name <name>', 'the name of the new theme (default: as in "Dusk Light")')
    .option('--theme <name>', 'the theme to start from (default: the first that is not of this kind)')
    .option('--dry-run', 'show the variant, and change no file')
    .addHelpText('after', EXAMPLES)
    .action((kind: VariantKind, palette: string | undefined, flags: VariantOptions) =>
      perform(async (io) => (await import('../variant.js')).variantAddCommand([kind, palette, flags], io)),
    );
};
