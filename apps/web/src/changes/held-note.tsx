import { ActionButton } from "../ui/action-button.js";
import { Notice } from "../ui/components.js";

/** The answer covers the losses that are listed, not those of a later edit on either side. */
export function HeldNote(props: { path: string; losses: string[]; canSend: boolean }) {
  const { path, losses } = props;
  return (
    <Notice tone="warning" title="Held back until you agree">
      {losses.map((loss) => (
        <p>{loss}</p>
      ))}
      {props.canSend && (
        <ActionButton post="/push" body={{ only: [path], accept_losses: losses }} look="small">
          Send anyway
        </ActionButton>
      )}
    </Notice>
  );
}
