import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { show } from "../../actions/perform";
import { fullAddress } from "../../model/address";
import type { Area } from "../../model/area";

/** A name that selects its cell when clicked; plain text if it has no cell. */
export function CellLink({ name, cell, inline }: { name: string; cell: Area | null; inline?: boolean }): ReactElement {
  if (!cell) return <span title={name}>{name}</span>;
  return (
    <Link
      as="button"
      inline={inline}
      title={`${name}: select ${fullAddress(cell)}`}
      style={{ font: "inherit", maxWidth: "100%", overflow: "hidden", verticalAlign: "top" }}
      onClick={() => show(cell)}
    >
      {name}
    </Link>
  );
}
