// What a source file declares, as plain data. Offsets count UTF-16 units of the decoded text.

export type LanguageName = 'java' | 'typescript';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A stretch of source, and its text. */
export interface Piece extends Span {
  readonly text: string;
}

/** A type as it is written. Its `text` is on one line, without comments or annotations. */
export type TypeExpression = Piece &
  (
    | {
        readonly form: 'named';
        /** Without its arguments, such as `java.util.List`. A primitive is named too. */
        readonly name: string;
        readonly arguments: readonly TypeExpression[];
      }
    /** `T[]`, `readonly T[]` or `T...`, and Java's `T name[]`, whose span is only that of `T`. */
    | { readonly form: 'array'; readonly element: TypeExpression }
    /** `T | undefined` or `T | null`. */
    | { readonly form: 'nullable'; readonly element: TypeExpression }
    /** `? extends T`. */
    | { readonly form: 'bounded'; readonly element: TypeExpression }
    | { readonly form: 'other' }
  );

export interface TypeParameter {
  readonly name: string;
  readonly bound: TypeExpression | undefined;
}

interface Declaration {
  /** As in a feature's URL. It is unique among a file's types, its fields, and its methods. */
  readonly signature: string;
  readonly name: Piece;
  /** Keywords only, in source order: no annotations or decorators. */
  readonly modifiers: readonly Piece[];
  /** From its first annotation, `export` or modifier to its closing brace or semicolon. */
  readonly span: Span;
}

export interface FieldOutline extends Declaration {
  readonly feature: 'field';
  /** A `component` is a record's, a `parameter` a constructor's, and a `constant` an enum's. */
  readonly kind: 'field' | 'constant' | 'component' | 'parameter' | 'accessor';
  readonly type: TypeExpression | undefined;
  readonly initializer: Piece | undefined;
  /** With no `type`: the one that an initializer such as `new Cart()` or `0` plainly has. */
  readonly evidentType?: TypeExpression | undefined;
  readonly isOptional?: boolean;
  /** In `int a, b = 1;` each field has the whole as its `span`, and its own part as this. */
  readonly declarator?: Span | undefined;
  /** A getter and its setter are one field. Its `span` and `name` are those of the first. */
  readonly accessors?: readonly AccessorOutline[] | undefined;
}

export interface AccessorOutline {
  readonly kind: 'get' | 'set';
  readonly span: Span;
  readonly name: Piece;
  readonly type: TypeExpression | undefined;
}

export interface ParameterOutline {
  readonly span: Span;
  /** A destructuring pattern is its own name. */
  readonly name: Piece;
  /** That of a rest parameter is an array. */
  readonly type: TypeExpression | undefined;
  readonly initializer: Piece | undefined;
  readonly isOptional?: boolean;
  readonly isRest?: boolean;
}

/** Each overload is one, and so is the implementation that follows them in TypeScript. */
export interface MethodOutline extends Declaration {
  readonly feature: 'method';
  readonly kind: 'method' | 'constructor';
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly ParameterOutline[];
  /** With its parentheses. A record's compact constructor has none, but has the parameters. */
  readonly parameterList: Span | undefined;
  readonly returnType: TypeExpression | undefined;
  /** With its braces. */
  readonly body: Span | undefined;
}

export type TypeKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'alias';

export interface TypeOutline extends Declaration {
  readonly feature: 'class';
  readonly kind: TypeKind;
  /** The steps of its Java package, or of its file's folder and then of its namespaces. */
  readonly packagePath: readonly string[];
  readonly typeParameters: readonly TypeParameter[];
  /** Where the name and the type parameters, and a record's components, end. */
  readonly headEnd: number;
  /** What follows `extends`: a superclass, or an interface's superinterfaces. */
  readonly extended: readonly TypeExpression[];
  readonly implemented: readonly TypeExpression[];
  /** What an alias stands for. */
  readonly aliased?: TypeExpression | undefined;
  /** With its braces. An alias has one only if it stands for an object type. */
  readonly body: Span | undefined;
  /** In source order. Types within methods and initializers are no members. */
  readonly members: readonly MemberOutline[];
}

export type MemberOutline = TypeOutline | FieldOutline | MethodOutline;

/** One name, or one `*`, of an import or of a re-export. */
export interface ImportOutline {
  /** The whole statement, which several may share. */
  readonly span: Span;
  /** In Java, all before the last dot. In TypeScript, the specifier without its quotes. */
  readonly module: Piece;
  /** The name in that module, or `*`, or `default`. */
  readonly name: string;
  /** The name that it gets here, or is exported as. A bare `*` has none. */
  readonly localName: string | undefined;
  readonly isStatic?: boolean;
  readonly isTypeOnly?: boolean;
}

export interface SyntaxProblem {
  /** From 1. */
  readonly line: number;
  readonly message: string;
}

export interface FileOutline {
  readonly path: string;
  readonly language: LanguageName;
  /** Java's, and its whole statement. */
  readonly package: { readonly name: Piece; readonly span: Span } | undefined;
  readonly imports: readonly ImportOutline[];
  /** TypeScript's `export … from`. */
  readonly reexports: readonly ImportOutline[];
  /** TypeScript's local names, by the names that they are exported as. */
  readonly exports: ReadonlyMap<string, string>;
  /** What each `import A = B.C` stands for, by its name with its namespaces. */
  readonly aliases?: ReadonlyMap<string, string>;
  /** Whether TypeScript has no import or export, which makes its names global. */
  readonly isScript?: boolean;
  /** Those at the top, and those in namespaces. */
  readonly types: readonly TypeOutline[];
  /** If there is one, the rest is only what could be made out, and may lack members. */
  readonly problem: SyntaxProblem | undefined;
}

/** The part of an outline that a language's reader makes out. */
export type Declarations = Omit<FileOutline, 'path' | 'language' | 'problem'>;
