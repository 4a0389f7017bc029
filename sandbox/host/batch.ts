import { calculated } from "../grid/calculation";
import { HostError, refuse } from "./errors";
import { tripFaults } from "./faults";
import { call, get, type HostObject, identify, load, type Query, set, update } from "./members";
import { kept } from "./objects/references";
import { services } from "./objects/services";
import { workbook } from "./objects/workbook";

interface Step {
  readonly Name: string;
  readonly ArgumentInfo?: { Arguments: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Step {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Step {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: Query;
  readonly ObjectState?: object;
}

/** What one `context.sync()` sends. */
export interface Request {
  readonly Actions: Action[];
  readonly ObjectPaths: Record<number, ObjectPath>;
}

const PATH = { root: 1, service: 2, method: 3, property: 4, item: 5, reference: 6 };
const ACTION = { resolve: 1, load: 2, call: 3, set: 4, trace: 5, update: 9 };

/** Ranges that, like loaded values, must wait for the formulas written before them. */
const FOUND_BY_CONTENT = /^Get(Spill|Used|Surrounding)/;

class Batch {
  /** Each path is followed once, since methods such as `add` have effects. */
  private readonly objects = new Map<number, HostObject | null>();

  constructor(private readonly paths: Request["ObjectPaths"]) {}

  async perform(action: Action): Promise<unknown> {
    if (action.ActionType === ACTION.trace) return null;
    const path = this.paths[action.ObjectPathId];
    if (action.ActionType === ACTION.load || FOUND_BY_CONTENT.test(path.Name)) await calculated();
    if (action.ActionType === ACTION.resolve && path.ObjectPathType === PATH.method)
      await tripFaults([`call ${this.objectAt(path.ParentObjectPathId)?.kind}.${path.Name}`]);
    const target = this.objectAt(action.ObjectPathId);
    if (!target) return null;
    switch (action.ActionType) {
      case ACTION.resolve:
        return identify(target);
      case ACTION.load: {
        const { Select = [], Expand = [] } = action.QueryInfo ?? {};
        await tripFaults(Select.map((name) => `load ${target.kind}.${name}`));
        return load(target, [...(Select.length > 0 ? Select : ["*"]), ...Expand]);
      }
      case ACTION.call:
        await tripFaults([`call ${target.kind}.${action.Name}`]);
        return call(target, action.Name, this.argumentsOf(action));
      case ACTION.set:
        await tripFaults([`set ${target.kind}.${action.Name}`]);
        return set(target, action.Name, this.argumentsOf(action)[0]);
      case ACTION.update:
        await tripFaults(Object.keys(action.ObjectState ?? {}).map((name) => `set ${target.kind}.${name}`));
        return update(target, action.ObjectState ?? {});
      default:
        return refuse("ApiNotFound", `The sandbox has no action of type ${action.ActionType}.`);
    }
  }

  private objectAt(id: number): HostObject | null {
    if (!this.objects.has(id)) this.objects.set(id, this.follow(this.paths[id]) as HostObject | null);
    return this.objects.get(id) ?? null;
  }

  private follow(path: ObjectPath): unknown {
    if (path.ObjectPathType === PATH.root) return workbook;
    if (path.ObjectPathType === PATH.service)
      return services[path.Name] ?? refuse("ApiNotFound", `The sandbox has no ${path.Name}.`);
    if (path.ObjectPathType === PATH.reference)
      return kept.get(path.Name) ?? refuse("InvalidObjectPath", "The object was used after its Excel.run had ended.");
    const parent = this.objectAt(path.ParentObjectPathId);
    if (!parent) return null;
    if (path.ObjectPathType === PATH.property) return get(parent, path.Name);
    return call(parent, path.ObjectPathType === PATH.item ? "GetItem" : path.Name, this.argumentsOf(path));
  }

  private argumentsOf({ ArgumentInfo }: Step): unknown[] {
    const references = ArgumentInfo?.ReferencedObjectPathIds ?? [];
    return (ArgumentInfo?.Arguments ?? []).map((arg, i) => (references[i] > 0 ? this.objectAt(references[i]) : arg));
  }
}

/** Runs the actions in order. As in Excel, those before a failure stay done. */
export async function runBatch(request: Request): Promise<object> {
  const batch = new Batch(request.ObjectPaths);
  const Results: object[] = [];
  // Some event handlers are registered only once the host has confirmed the trace that marks their place.
  const TraceIds: number[] = [];
  for (const [ActionIndex, action] of request.Actions.entries()) {
    try {
      Results.push({ ActionId: action.Id, Value: (await batch.perform(action)) ?? null });
      if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
    } catch (error) {
      // Anything but a refusal is a fault of the sandbox, which the add-in would hide by handling it.
      if (!(error instanceof HostError)) reportError(error);
      const Code = error instanceof HostError ? error.code : "GeneralException";
      return {
        Error: { Code, Message: (error as Error).message, ActionIndex },
        ProcessedResults: { Results },
        TraceIds,
      };
    }
  }
  return { Results, TraceIds };
}
