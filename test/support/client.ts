import { expect } from "vitest";

/** Talks to a server over HTTP, as its users do. */
export class Client {
  constructor(
    public address = "",
    public key = undefined,
  ) {}

  fetch(path, init = {}) {
    const headers = { ...(this.key && { authorization: `Bearer ${this.key}` }), ...init.headers };
    return fetch(this.address + path, { ...init, headers });
  }

  /** The status, the headers and the whole result. */
  async graphql(query, variables = undefined) {
    const body = JSON.stringify({ query, variables });
    const response = await this.fetch("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }

  /** The data of an operation that must succeed. */
  async query(query, variables = undefined) {
    const { data, errors } = await this.graphql(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  /** The first error of an operation that must fail. */
  async error(query, variables = undefined) {
    const [{ message, extensions }] = (await this.graphql(query, variables)).errors;
    return { message, ...extensions };
  }

  async run(id, fields) {
    return (await this.query(`query ($id: ID!) { run(id: $id) { ${fields} } }`, { id })).run;
  }

  /** POST /runs, with bytes, text, or a value to send as JSON. */
  async post(body, parameters = "") {
    const isFile = typeof body === "string" || body instanceof Uint8Array;
    const response = await this.fetch(`/runs?${new URLSearchParams(parameters)}`, {
      method: "POST",
      body: isFile ? body : JSON.stringify(body),
    });
    return { httpStatus: response.status, headers: response.headers, ...(await response.json()) };
  }

  /** The id of a result that must be stored. */
  async store(body, parameters = "") {
    const { id, error } = await this.post(body, parameters);
    expect(error).toBeUndefined();
    return id;
  }

  async ingest(input, fields = "id") {
    const mutation = `mutation ($input: IngestRunInput!) { ingestRun(input: $input) { created run { ${fields} } } }`;
    return (await this.query(mutation, { input })).ingestRun;
  }

  /** Every node of a connection. The query takes $after, and `pick` finds the connection in its data. */
  async pages(query, pick, variables = {}) {
    const nodes = [];
    for (let after = null, more = true; more; ) {
      const page = pick(await this.query(query, { ...variables, after }));
      nodes.push(...page.nodes);
      [after, more] = [page.pageInfo.endCursor, page.pageInfo.hasNextPage];
    }
    return nodes;
  }
}
