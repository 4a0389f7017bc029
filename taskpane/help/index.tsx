import {
  Button,
  DrawerBody,
  DrawerHeader,
  DrawerHeaderTitle,
  Link,
  OverlayDrawer,
  useRestoreFocusSource,
  useRestoreFocusTarget,
} from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import { type MouseEvent, type ReactElement, useState } from "react";
import { Help } from "./Help";

/** The link to Help, which covers the pane. A page of its own would open outside Excel, and would need the network. */
export function HelpLink(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const [target, source] = [useRestoreFocusTarget(), useRestoreFocusSource()];
  const leave = (): void => setIsOpen(false);
  const show = (event: MouseEvent): void => {
    event.preventDefault();
    setIsOpen(true);
  };
  return (
    <>
      <Link href="#help" onClick={show} {...target}>
        Help
      </Link>
      <OverlayDrawer size="full" open={isOpen} onOpenChange={leave} surfaceMotion={null} {...source}>
        {/* The button is at the left, since Excel's own menu covers the top right corner. */}
        <DrawerHeader style={{ flexDirection: "row", alignItems: "center", padding: "8px" }}>
          <Button appearance="subtle" aria-label="Back" icon={<ArrowLeft20Regular />} onClick={leave} />
          <DrawerHeaderTitle heading={{ as: "h1" }}>Help</DrawerHeaderTitle>
        </DrawerHeader>
        <DrawerBody style={{ overflowY: "scroll", padding: "4px 12px 12px 16px" }}>
          <Help onLeave={leave} />
        </DrawerBody>
      </OverlayDrawer>
    </>
  );
}
