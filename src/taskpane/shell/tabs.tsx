import type { JSX } from "preact";

interface TabsProps {
  readonly label: string;
  readonly class: string;
  readonly names: readonly string[];
  readonly selected: string;
  readonly onSelect: (name: string) => void;
  /** The id of the element that shows the selected tab. */
  readonly panel: string;
}

/** One stop for the Tab key. The arrow keys, Home and End move between the tabs. */
export function Tabs({ names, selected, onSelect, ...props }: TabsProps): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    const at = names.indexOf(selected);
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    const index = (wanted + names.length) % names.length;
    event.preventDefault();
    onSelect(names[index]);
    (event.currentTarget as HTMLElement).querySelectorAll("button")[index].focus();
  }

  return (
    <div class={props.class} role="tablist" aria-label={props.label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === selected}
          aria-controls={props.panel}
          tabIndex={name === selected ? 0 : -1}
          onClick={(): void => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
