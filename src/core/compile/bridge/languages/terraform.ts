import { guesses, rows } from '../row.js';

/** Terraform's grammar shares these scopes with HCL's, so the rows name no language. */
export const terraform = [
  ...guesses({ variable: 'source.hcl' }),
  ...rows({
    builtinType: 'storage.type.hcl',
    property: 'variable.declaration.hcl > variable.other.readwrite.hcl',
    key: 'meta.mapping.key.hcl > variable.other.readwrite.hcl',
  }),
];
