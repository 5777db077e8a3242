// Carries out office.js's batches on the model. A batch is a list of actions, each on an object that a path leads to.
// As in Excel, a batch stops at its first failure, and what it has done stays done.
import { ExcelError, fail } from "./model";
import { workbookOf } from "./objects";

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const STATUS = { requestTooLarge: 5103, responseTooLarge: 5104 };
const WAITS_FOR_EDIT = 64;

/** As on the web, for a request and for a response. */
export const PAYLOAD_LIMIT = 5_000_000;

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

/** `services` are the objects that office.js makes for itself, by name. */
export function batchRunner(model, services) {
  const references = [];
  const calls = {};

  function member(object, name) {
    if (object === null) fail("ItemNotFound");
    if (!(name in object)) throw new Error(`The model of Excel has no ${name}.`);
    const { code, after = 0 } = model.faults[name] ?? {};
    if (code && (calls[name] = (calls[name] ?? 0) + 1) > after) fail(code);
    return name;
  }

  function perform({ Actions, ObjectPaths }) {
    const objects = new Map();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
      Arguments.map((value, k) => (ReferencedObjectPathIds[k] ? objectAt(ReferencedObjectPathIds[k]) : value));
    const call = (object, name, info) => object[member(object, name)](...argumentsOf(info));

    function follow({ ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo }) {
      if (type === PATH.workbook) return workbookOf(model);
      if (type === PATH.service) return services[member(services, Name)];
      if (type === PATH.reference) return references[Number(Name)];
      const parent = objectAt(ParentObjectPathId);
      if (type === PATH.property) return parent[member(parent, Name)];
      return call(parent, type === PATH.indexer ? "GetItem" : Name, ArgumentInfo);
    }
    const objectAt = (id) => (objects.has(id) ? objects : objects.set(id, follow(ObjectPaths[id]))).get(id);

    const identityOf = (object) =>
      object.Id ? { Id: object.Id } : { _ReferenceId: String(references.push(object) - 1) };
    const loaded = (object, names) => ({
      ...identityOf(object),
      ...Object.fromEntries(names.map(capitalised).map((name) => [name, object[member(object, name)]])),
    });

    function act({ ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo }) {
      if (type === ACTION.trace) return null;
      const object = objectAt(ObjectPathId);
      if (type === ACTION.instantiate) return object && identityOf(object);
      if (type === ACTION.query)
        return object?.items
          ? { _Items: object.items().map((item) => loaded(item, QueryInfo.Select)) }
          : object && loaded(object, QueryInfo.Select);
      if (type === ACTION.set) return void (object[member(object, Name)] = argumentsOf(ArgumentInfo)[0]);
      if (type !== ACTION.method) throw new Error(`The model of Excel has no action ${type}.`);
      return void (/^_(Keep|Remove)Reference$/.test(Name) || call(object, Name, ArgumentInfo));
    }

    return {
      Results: Actions.map((action) => ({ ActionId: action.Id, Value: act(action) })).filter(
        ({ Value }) => Value !== undefined,
      ),
      TraceIds: Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id),
    };
  }

  return function run(request, flags) {
    const batch = JSON.parse(request);
    const isForWorkbook = Object.values(batch.ObjectPaths).every(
      ({ ObjectPathType }) => ObjectPathType !== PATH.service,
    );
    if (isForWorkbook && Buffer.byteLength(request) > PAYLOAD_LIMIT) return { status: STATUS.requestTooLarge };
    try {
      if (isForWorkbook && model.isEditing && !(flags & WAITS_FOR_EDIT)) fail("InvalidOperationInCellEditMode");
      const body = JSON.stringify(perform(batch));
      return Buffer.byteLength(body) > PAYLOAD_LIMIT ? { status: STATUS.responseTooLarge } : { body };
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      return { body: JSON.stringify({ Error: { Code: error.code, Message: `Raw from Excel: ${error.message}` } }) };
    }
  };
}
