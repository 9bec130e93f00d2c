import {
  type OptionalKind,
  type ParameterDeclarationStructure,
  type PropertySignatureStructure,
  printStructure,
  type StatementStructures,
  StructureKind,
  type TypeParameterDeclarationStructure,
  VariableDeclarationKind,
  Writers,
} from 'ts-morph'
import { HEADER } from '../header.ts'
import { localName } from '../names.ts'
import { commentText } from './escape.ts'
import { type HelperName, helperOf } from './helpers/index.ts'
import { binary, type Code, lines, propertyName } from './syntax.ts'

/** The kind of file to write: TypeScript, plain JavaScript, or the declaration file for that JavaScript. */
export type Target = 'ts' | 'js' | 'dts'

export type TypeParameter = OptionalKind<TypeParameterDeclarationStructure>

type ParameterStructure = OptionalKind<ParameterDeclarationStructure>

interface Declaration {
  name: string
  /** The doc comment, as one line. It is escaped when printed, so it may hold text from the ABI. */
  doc?: string | undefined
}

export interface TypeDeclaration extends Declaration {
  /** @default true */
  isExported?: boolean
  typeParameters?: TypeParameter[]
  type: Code
  /** Marks the type as deprecated in favour of this one. */
  successor?: string
}

export interface ConstantDeclaration extends Declaration {
  isExported?: boolean
  type: Code
  value: Code
}

export interface Parameter {
  name: string
  type: Code
  hasQuestionToken?: boolean
  /** The default value. A declaration file marks the parameter as optional instead. */
  initializer?: Code
}

export interface FunctionDeclaration extends Declaration {
  isExported?: boolean
  typeParameters?: TypeParameter[]
  parameters: Parameter[]
  returnType: Code
  body: Code[]
}

export interface Signature extends Declaration {
  isOptional?: boolean
  type: Code
}

function docsOf(doc: string | undefined): string[] {
  return doc ? [commentText(doc)] : []
}

/** An object type with one property on each line. */
export function objectType(signatures: readonly Signature[]): Code {
  if (signatures.length === 0) return 'Record<never, never>'
  const properties = signatures.map(
    ({ name, doc, isOptional = false, type }): OptionalKind<PropertySignatureStructure> => ({
      name: propertyName(name),
      docs: docsOf(doc),
      hasQuestionToken: isOptional,
      type,
    }),
  )
  return Writers.objectType({ properties })
}

/** Collects a module's declarations as ts-morph structures, keeping the parts that its target has. */
export class Module {
  /** The name under which the builders are exported, such as `token`. Comments call it `N`. */
  readonly name: string
  readonly target: Target
  readonly #hasTypes: boolean
  readonly #hasValues: boolean
  readonly #statements: StatementStructures[] = []
  readonly #helpers = new Set<HelperName>()

  constructor(name: string, target: Target) {
    this.name = name
    this.target = target
    this.#hasTypes = target !== 'js'
    this.#hasValues = target !== 'dts'
  }

  /** The name of one of the module's own exports, such as `token_client` for `client`. */
  exported(suffix: string): string {
    return `${this.name}_${suffix}`
  }

  local(name: string): string {
    return localName(name, this.name)
  }

  /** Returns the name by which to call a helper, and notes that `addHelpers` must add it. */
  helper(name: HelperName): string {
    this.#helpers.add(name)
    return this.local(name)
  }

  cast(value: Code, type: Code): Code {
    return this.#hasTypes ? binary(value, 'as', type) : value
  }

  addNamespaceImport(name: string, moduleSpecifier: string): void {
    const isTypeOnly = !this.#hasValues
    this.#statements.push({
      kind: StructureKind.ImportDeclaration,
      namespaceImport: name,
      moduleSpecifier,
      isTypeOnly,
    })
  }

  addType({ doc, successor, isExported = true, ...declaration }: TypeDeclaration): void {
    if (!this.#hasTypes) return
    this.#statements.push({
      kind: StructureKind.TypeAlias,
      isExported,
      docs: successor ? [`@deprecated Use \`${successor}\`.`] : docsOf(doc),
      ...declaration,
    })
  }

  addConstant({ name, doc, isExported = false, type, value }: ConstantDeclaration): void {
    if (this.#hasValues || isExported) this.#addVariable({ name, doc, isExported, type, value })
  }

  addDefaultExport(declaration: ConstantDeclaration): void {
    // `export default` takes no type annotation, so the value is declared as a constant first.
    if (this.#hasTypes) this.#addVariable(declaration)
    const expression = this.#hasTypes ? declaration.name : declaration.value
    this.#statements.push({ kind: StructureKind.ExportAssignment, isExportEquals: false, expression })
  }

  addFunction(declaration: FunctionDeclaration): void {
    const { name, doc, isExported = false, typeParameters = [], parameters, returnType, body } = declaration
    if (!this.#hasValues && !isExported) return
    this.#statements.push({
      kind: StructureKind.Function,
      name,
      isExported,
      ...(this.#hasTypes && { docs: docsOf(doc), typeParameters, returnType }),
      parameters: parameters.map((parameter) => this.#parameter(parameter)),
      ...(this.#hasValues ? { statements: lines(body) } : { hasDeclareKeyword: true }),
    })
  }

  addHelpers(): void {
    for (const name of this.#helpers) {
      this.addFunction({ ...helperOf(name, this.#hasTypes ? 'ts' : 'js', this.name), name: this.local(name) })
    }
  }

  /** Prints the structures directly. Adding them to a ts-morph source file would parse it again for each one. */
  print(): string {
    return [HEADER, printDeclarations(this.#statements)].join('\n\n')
  }

  #parameter({ name, type, hasQuestionToken = false, initializer }: Parameter): ParameterStructure {
    if (!this.#hasValues)
      return { name, type, hasQuestionToken: hasQuestionToken || initializer !== undefined }
    return { name, ...(this.#hasTypes && { type, hasQuestionToken }), ...(initializer && { initializer }) }
  }

  #addVariable({ name, doc, isExported = false, type, value }: ConstantDeclaration): void {
    this.#statements.push({
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      isExported,
      hasDeclareKeyword: !this.#hasValues,
      docs: this.#hasTypes ? docsOf(doc) : [],
      declarations: [
        { name, ...(this.#hasTypes && { type }), ...(this.#hasValues && { initializer: value }) },
      ],
    })
  }
}

export function printDeclarations(structures: readonly StatementStructures[]): string {
  return structures.map((structure) => `${printDeclaration(structure)}\n`).join('\n')
}

function printDeclaration(structure: StatementStructures): string {
  const text = printStructure(structure, { indentNumberOfSpaces: 2 })
  // ts-morph indents all that follows an `=` by one level, which suits a tall union but not a block.
  return /\n {2}[}\]].*$/.test(text) ? text.replaceAll('\n  ', '\n') : text.replace('= \n', '=\n')
}
