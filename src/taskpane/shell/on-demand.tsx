import type { ComponentType, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Button, Message, useAction } from "../controls";

/**
 * The screen that a module exports as `name`, fetched when it is first shown. Excel loads the pane
 * with every workbook that uses a formula, so only the first screen comes with it.
 */
export function onDemand<Name extends string>(
  load: () => Promise<Readonly<Record<NoInfer<Name>, ComponentType>>>,
  name: Name,
): ComponentType {
  let Screen: ComponentType | undefined;
  return function OnDemand(): JSX.Element {
    const [, redraw] = useState({});
    const loading = useAction();
    const fetchScreen = (): void =>
      loading.run(async () => {
        Screen = (await load())[name];
        redraw({});
      });
    useLayoutEffect(() => void (Screen || fetchScreen()), []);

    if (Screen) return <Screen />;
    if (!loading.error) {
      return (
        <p class="hint loading" role="status">
          Loading…
        </p>
      );
    }
    return (
      <Message kind="error">
        <p>{loading.error}</p>
        <Button onClick={fetchScreen}>Try again</Button>
        <Button onClick={(): void => location.reload()}>Reload ShelfLife</Button>
      </Message>
    );
  };
}
