import type { Cells } from "../grid/cells";
import { Failure } from "../grid/failure";
import type { JobArguments, FunctionName } from "../analyses/job";
import { sharedRunner } from "../worker/browser-runner";
import { reasonOf } from "../worker/messages";
import { checkLater } from "./doubts";

/** Only these two error codes show a message. The class exists only once Office has started. */
function toExcelError(error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const isBadInput = error instanceof Failure && ["input", "too-large"].includes(error.kind);
  return new CustomFunctions.Error(isBadInput ? invalidValue : notAvailable, reasonOf(error));
}

/** Runs a formula's job in the worker, and stops it when Excel no longer wants the answer. */
export async function invoke<Name extends FunctionName>(
  name: Name,
  args: JobArguments<Name>,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<Cells> {
  const controller = new AbortController();
  invocation.onCanceled = () => controller.abort();
  const job = { name, args, address: invocation.parameterAddresses?.[0] || null };
  try {
    const cells = (await sharedRunner().run(job, { signal: controller.signal })) as Cells;
    if (name === "solve") {
      const [model, goal] = args as JobArguments<"solve">;
      checkLater({ ...job, name: "check:data", args: [model, goal] });
    }
    return cells;
  } catch (error) {
    throw toExcelError(error);
  }
}
