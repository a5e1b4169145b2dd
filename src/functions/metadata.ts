import { ARGUMENTS, type Input } from "../model/inputs";

export interface ParameterMetadata {
  readonly name: string;
  readonly description?: string;
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly helpUrl?: string;
  readonly parameters: readonly ParameterMetadata[];
}

/** The parts of functions.json that we read. */
export interface Metadata {
  readonly allowErrorForDataTypeAny?: boolean;
  readonly functions: readonly FunctionMetadata[];
}

const SHARED_HELP: Readonly<Record<string, Pick<Input, "help"> | undefined>> = {
  ...ARGUMENTS,
  options: {
    help: 'Supplier and stock terms in name, value pairs, such as "case_pack", 12, or a two-column range of them.',
  },
};

/** Adds to the generated functions.json what doc comments cannot say, or would say many times. */
export function completeMetadata(generated: Metadata, siteUrl: string): Metadata {
  return {
    ...generated,
    // Without this, one error among the inputs would replace a whole spill.
    allowErrorForDataTypeAny: true,
    functions: generated.functions.map((declared) => ({
      ...declared,
      helpUrl: `${siteUrl}help.html#${declared.id.toLowerCase()}`,
      parameters: declared.parameters.map((parameter) => ({
        ...parameter,
        description: parameter.description || SHARED_HELP[parameter.name]?.help,
      })),
    })),
  };
}
