import type { Child } from "hono/jsx";

interface ActionProps {
  /** The route that the script posts to. */
  post: string;
  body?: object;
  /** The name of the page's checkboxes. The body gets the ticked values under that name. */
  ticked?: string;
  /** A question that is asked first. */
  confirm?: string;
  /** Keeps the keyboard's focus when the page is redrawn. */
  id?: string;
  look?: string;
  disabled?: boolean;
  children: Child;
}

export function ActionButton(props: ActionProps) {
  return (
    <button
      type="button"
      id={props.id}
      class={`button ${props.look ?? ""}`}
      data-post={props.post}
      data-body={props.body && JSON.stringify(props.body)}
      data-ticked={props.ticked}
      data-confirm={props.confirm}
      disabled={props.disabled}
    >
      {props.children}
    </button>
  );
}
