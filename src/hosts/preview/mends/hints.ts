/** The help that Univer shows while a formula is typed. */
import {
  FunctionType,
  IDescriptionService,
  IEditorService,
  IShortcutService,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import type { DependencyIdentifier, IDisposable, Injector } from "@univerjs/presets";
import { fullName, type CustomFunction } from "../custom-functions";
import "./hints.css";

/** The part of a service, not exported by Univer, that finds the token before the caret. */
interface PromptService {
  getSequenceNodes(): unknown[];
  getCurrentSequenceNodeIndex(position: number): number;
}

/** Where the injector keeps the ids of its services. */
interface Registry {
  readonly dependencyCollection: { readonly dependencyMap: Map<unknown, unknown> };
}

export function registerHints(injector: Injector, functions: readonly CustomFunction[]): void {
  const sorted = [...functions].sort((first, second) => first.name.localeCompare(second.name));
  injector.get(IDescriptionService).registerDescriptions(sorted.map(describe));
  keepHintAfterSpace(promptService(injector));
  completeOnlyNames(injector);
}

function describe(custom: CustomFunction): IFunctionInfo {
  const { description = "", parameters } = custom;
  return {
    functionName: fullName(custom),
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: parameter.repeating ? 1 : 0,
    })),
  };
}

function promptService(injector: Injector): PromptService {
  const { dependencyMap } = (injector as unknown as Registry).dependencyCollection;
  const id = [...dependencyMap.keys()].find((key) => String(key) === "formula-ui.prompt-service");
  return injector.get(id as DependencyIdentifier<PromptService>);
}

/** After ", " the caret is past the last token, and Univer would drop the hint when it is wanted. */
function keepHintAfterSpace(prompt: PromptService): void {
  const indexAt = prompt.getCurrentSequenceNodeIndex.bind(prompt);
  prompt.getCurrentSequenceNodeIndex = (position): number =>
    Math.min(indexAt(position), prompt.getSequenceNodes().length - 1);
}

/**
 * The autocomplete list lags until typing pauses. Enter at the end of a formula typed in one go
 * would take that list's first entry in place of the function that the user wrote.
 */
function completeOnlyNames(injector: Injector): void {
  const isTypingName = (): boolean => {
    const editor = injector.get(IEditorService).getFocusEditor();
    const text = editor?.getDocumentData().body?.dataStream ?? "";
    return /[a-z][\w.]*$/i.test(text.slice(0, editor?.getCursorPosition()));
  };
  const shortcuts = injector.get(IShortcutService);
  const register = shortcuts.registerShortcut.bind(shortcuts);
  shortcuts.registerShortcut = (shortcut): IDisposable =>
    register(
      shortcut.id.includes("search_function")
        ? { ...shortcut, preconditions: isTypingName }
        : shortcut,
    );
}
