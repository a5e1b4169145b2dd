import type { ComponentChildren, JSX } from "preact";
import { useErrorBoundary, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Pane, PaneContext } from "../context";
import { Button, Message } from "../controls";
import { messageOf } from "../messages";
import { Numbers } from "../numbers";
import { SCREENS } from "../screens";
import { draftOf } from "../state/draft";
import { readDraft } from "../state/read-draft";
import type { Saved, Unusable } from "../state/saved";
import { useSavedState } from "../state/use-saved-state";
import { useWriter } from "../state/use-writer";
import type { Workbook } from "../workbook";
import { HeldNotice, StorageNotice } from "./storage-notice";
import { Tabs } from "./tabs";
import { WriteStatus } from "./write-status";

interface ShellProps {
  readonly workbook: Workbook;
  readonly loaded: Saved | Unusable;
}

const TABS = [...new Set(SCREENS.map(({ tab }) => tab))];

export function Shell({ workbook, loaded }: ShellProps): JSX.Element {
  const storage = useSavedState(workbook, loaded);
  const { draft, settings } = storage.saved;
  const numbers = useMemo(() => new Numbers(workbook.locale), [workbook]);
  // A new sheet has changed the workbook anyway, so the inputs behind it go in too.
  const writer = useWriter(workbook, numbers, storage.saveHeld);
  // Latest first, so that each tab reopens on the screen that it last showed.
  const [recent, setRecent] = useState(SCREENS);
  const { tab, title, Screen } = recent[0];
  const siblings = SCREENS.filter((screen) => screen.tab === tab).map((screen) => screen.title);

  function go(by: "tab" | "title", name: string): void {
    const next = recent.find((screen) => screen[by] === name) ?? recent[0];
    setRecent([next, ...recent.filter((screen) => screen !== next)]);
    writer.dismiss();
  }

  const panel = useRef<HTMLDivElement>(null);
  const panelId = useId();
  useLayoutEffect(() => panel.current?.scrollTo(0, 0), [title]);

  const pane: Pane = {
    ...useMemo(() => readDraft(draft), [draft]),
    workbook,
    numbers,
    kept: useMemo(() => new Map<string, unknown>(), []),
    writer,
    draft,
    settings,
    changeDraft: (changes) =>
      storage.update((saved) => ({ ...saved, draft: { ...saved.draft, ...changes } })),
    changeProduct: (product) =>
      storage.update((saved) => ({ ...saved, draft: draftOf(product, saved.draft) })),
    changeSetting: (key, value) =>
      storage.update((saved) => ({ ...saved, settings: { ...saved.settings, [key]: value } })),
    show(wanted): void {
      go("title", wanted);
      // The button that asked is about to vanish, and would take the focus with it.
      panel.current?.focus();
    },
  };

  return (
    <PaneContext.Provider value={pane}>
      <h1 class="unseen">ShelfLife</h1>
      <Tabs
        label="ShelfLife"
        class="tabs"
        names={TABS}
        selected={tab}
        onSelect={(name): void => go("tab", name)}
        panel={panelId}
      />
      <div class="screen" id={panelId} role="tabpanel" aria-label={title} tabIndex={-1} ref={panel}>
        <StorageNotice {...storage} />
        {siblings.length > 1 && (
          <Tabs
            label={tab}
            class="pills"
            names={siblings}
            selected={title}
            onSelect={(name): void => go("title", name)}
            panel={panelId}
          />
        )}
        <Guard key={title}>
          <Screen />
        </Guard>
      </div>
      <HeldNotice {...storage} onSaved={(): void => panel.current?.focus()} />
      <WriteStatus onClose={(): void => pane.show(title)} />
    </PaneContext.Provider>
  );
}

/** A screen that breaks must not leave its last answer standing, nor take the others with it. */
function Guard({ children }: { children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary() as [unknown, () => void];
  if (!error) return <>{children}</>;
  return (
    <Message kind="error">
      <p>This screen could not be shown. {messageOf(error)}</p>
      <Button onClick={retry}>Try again</Button>
    </Message>
  );
}
