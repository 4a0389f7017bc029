import { tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { ErrorCircle16Filled } from "@fluentui/react-icons/svg/error-circle";
import { Info16Regular } from "@fluentui/react-icons/svg/info";
import { QuestionCircle16Filled } from "@fluentui/react-icons/svg/question-circle";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement } from "react";
import type { Notice } from "../actions/store";

const ICONS = {
  info: [Info16Regular, "Note", undefined],
  success: [CheckmarkCircle16Filled, "Done", tokens.colorStatusSuccessForeground1],
  warning: [Warning16Filled, "Warning", tokens.colorStatusWarningForeground1],
  error: [ErrorCircle16Filled, "Problem", tokens.colorStatusDangerForeground1],
  question: [QuestionCircle16Filled, "Question", tokens.colorStatusWarningForeground1],
} as const;

/** Each tone has its own shape and name, as well as its colour. */
export function ToneIcon({ tone }: { tone: Notice["tone"] }): ReactElement {
  const [Icon, name, color] = ICONS[tone];
  return <Icon role="img" aria-label={name} aria-hidden={false} color={color} />;
}
