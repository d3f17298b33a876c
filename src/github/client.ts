import * as z from "zod";
import { dig } from "../base/json.js";
import { Unavailable, lostReply } from "./failure.js";
import type { ReadCache } from "./read-cache.js";
import type { Octokit, Session } from "./session.js";

export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** The shape of a GraphQL connection that selects `nodes { … } pageInfo { hasNextPage endCursor }`. */
export function pageOf<T>(node: z.ZodType<T>): z.ZodType<Page<T>> {
  return z.object({
    nodes: z.array(node.nullable()).transform((nodes) => nodes.filter((entry) => entry !== null)),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
  });
}

/** GitHub as one token sees it. It refuses every write unless the session's write guard is open. */
export class GitHub {
  private octokit?: Octokit;
  private login?: string;

  private constructor(
    readonly session: Session,
    /** For git, which speaks to GitHub by itself. */
    readonly token: string | undefined,
  ) {}

  /** Without a token, every read throws `Unavailable`. */
  static async connect(token: string | undefined, session: Session): Promise<GitHub> {
    const github = new GitHub(session, token);
    if (token !== undefined) {
      const { createOctokit } = await import("./transport.js");
      github.octokit = createOctokit(token, session);
    }
    return github;
  }

  get readCache(): ReadCache {
    return this.session.readCache;
  }

  get rest(): Octokit["rest"] {
    return this.online().rest;
  }

  get request(): Octokit["request"] {
    return this.online().request;
  }

  get paginate(): Octokit["paginate"] {
    return this.online().paginate;
  }

  /** For a route or a parameter that GitHub's API description has and Octokit's types do not have yet. */
  async call<T>(route: string, parameters: Record<string, unknown>, shape: z.ZodType<T>): Promise<T> {
    const parsed = shape.safeParse((await this.request(route, parameters)).data);
    if (parsed.success) return parsed.data;
    throw lostReply(`GitHub's reply to ${route} was not as described`, !route.startsWith("GET "));
  }

  /** Sends a document that starts with `query` or `mutation`, and returns the part of the reply at `path`. */
  async graphql<T>(
    document: string,
    variables: Record<string, unknown>,
    path: string[],
    shape: z.ZodType<T>,
    feature?: string,
  ): Promise<T> {
    const reply = await this.request(`POST ${this.session.addresses.graphqlUrl}`, {
      query: document,
      variables,
      ...(feature !== undefined && { headers: { "graphql-features": feature } }),
    });
    const parsed = shape.safeParse(dig(reply.data, "data", ...path));
    if (parsed.success) return parsed.data;
    throw lostReply(`GitHub's reply lacks ${path.join(".")}`, /^\s*mutation\b/.test(document));
  }

  /** A mutation whose reply holds nothing that is needed. */
  async mutate(name: string, input: Record<string, unknown>): Promise<void> {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
    const document = `mutation ($input: ${type}!) { ${name}(input: $input) { clientMutationId } }`;
    await this.graphql(document, { input }, [name], z.object({}));
  }

  /** Walks the connection at `path`. The query takes `$after: String`. */
  async *nodes<T>(query: string, variables: Record<string, unknown>, path: string[], node: z.ZodType<T>) {
    let after: string | null = null;
    do {
      const page: Page<T> = await this.graphql(query, { ...variables, after }, path, pageOf(node));
      yield* page.nodes;
      after = page.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
    } while (after !== null);
  }

  /** The token's own login. GraphQL answers for installation tokens too, which `GET /user` does not. */
  async viewer(): Promise<string> {
    this.login ??= await this.graphql("query { viewer { login } }", {}, ["viewer", "login"], z.string());
    return this.login;
  }

  private online(): Octokit {
    if (!this.octokit) throw new Unavailable("there is no token");
    return this.octokit;
  }
}
