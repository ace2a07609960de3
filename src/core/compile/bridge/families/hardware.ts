import { byLanguage } from '../row.js';

/** Shaders, hardware descriptions and assembly. */
export const hardware = byLanguage({
  asm: {
    label: 'entity.name.function.asm',
    preprocessor: 'source.asm entity.name.section, entity.directive',
    'variable.defaultLibrary': 'constant.language.register',
  },
  gdshader: {
    builtinType: 'support.type.gdshader',
    modifier: 'storage.type.built-in.primitive.precision',
    'variable.defaultLibrary': 'variable.language.gdshader',
  },
  glsl: { builtinType: 'storage.type.glsl' },
  hlsl: { builtinType: 'support.type.texture, support.type.sampler, support.type.object.hlsl' },
  llvm: { builtinType: 'storage.type.llvm' },
  systemverilog: {
    builtinType: 'storage.type.vector, storage.type.atom, storage.type.notint',
    type: 'storage.type.user-defined, storage.type.userdefined, storage.type.uvm',
    preprocessor: 'string.regexp.systemverilog',
    modifier: 'support.type.direction',
    namespace: 'support.type.scope.systemverilog',
  },
  verilog: {
    preprocessor: 'keyword.other.compiler.directive',
    namespace: 'entity.name.tag.module.reference',
    variable: 'entity.name.tag.module.identifier',
  },
  vhdl: {
    namespace: 'standard.library, entity.name.tag.library',
    type: 'entity.name.tag.entity, entity.name.tag.component',
    label: 'source.vhdl entity.name.section, source.vhdl entity.name.tag',
    builtinType: 'support.type.std.standard',
  },
  wat: { builtinType: 'entity.name.type.wat', keyword: 'keyword.operator.word.wat > support.class' },
  wgsl: {
    builtinType: 'storage.type.wgsl',
    keyword: 'keyword > storage.type.wgsl',
  },
});
