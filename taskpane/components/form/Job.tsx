import type { KeyboardEvent, ReactElement } from "react";
import { balance } from "../../actions/balancing";
import { useLayout } from "../layout";
import { Reading, Sketch } from "../reading/Reading";
import { HeldCells } from "./HeldCells";
import { InForce } from "./InForce";
import { MoreOptions, SurveyOptions, Tolerance } from "./Options";
import { Ranges } from "./Ranges";

/** On a button or in a menu, Enter has a meaning of its own. */
function balanceOnEnter(event: KeyboardEvent): void {
  const isField = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
  if (event.key !== "Enter" || !isField || event.nativeEvent.isComposing) return;
  event.preventDefault();
  void balance();
}

/** All that Balance will go by. */
export function Job(): ReactElement {
  const layout = useLayout();
  return (
    <div onKeyDown={balanceOnEnter}>
      <div className={layout.stack} style={{ paddingBottom: 12 }}>
        <Ranges />
        <InForce />
        <Reading />
        <SurveyOptions />
        <Sketch />
        <HeldCells />
        <Tolerance />
      </div>
      <MoreOptions />
    </div>
  );
}
