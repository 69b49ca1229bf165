// Sources that are laid out as no formatter would have them.

export const AWKWARD = {
  'odd/Odd.java': String.raw`/* Licence. */
package odd;
import java.util.*;

/** Has a bit of everything. 😀 */
@SuppressWarnings({"a", "b"}) final public class Odd<T extends Comparable<T>>
    extends ArrayList<T> implements Runnable, /* why */ Cloneable
{
	// ---- Fields ----
	static int a, b[] = {1, 2}, // about b
	  c = a;   int sameLine; int another; /* both */
	/** Doc. */

	@Deprecated
	private
	String text = """
	    a } brace // and no comment
	    """; // trailing
	static { a = 1; };;
	Odd() { this(1, 2); }  Odd(final int x, int... rest) {}
	public void run() { class Local { int hidden; } } // end of run
	<U> U[] pick(U first
	           , U second) throws Exception { return null; }
	int matrix()[] { return b; }
	enum Empty {}
	enum Bare { ; static int n; }
	enum Tight{A,B,;}
	enum Tall {
		/** First. */ ONE(1) { int f() { return 1; } }, // one
		@Deprecated
		TWO(2) { int f() { return 2; } } // two
		;
		Tall(int n) {}
		abstract int f();
	}
	record Pair<L>(L left, /* c */ int right) implements Runnable { Pair {} public void run() {} }
	record Nothing() {}
	interface Shape { int SIDES = 0; double area(); default void draw() {} }
	@interface Note { String value() default ""; int[] more(); }
}
class Second { }`,

  'odd.ts': String.raw`// Licence.
import { Base, dec } from "./base"

@dec
export default abstract class Odd<in out T> extends Base<T> implements Shape /* why */, Other {
    // ---- Fields ----
    #secret = 1; 'quoted-name'?: string; static [Symbol.iterator] = 2
    @dec() declare readonly late: | 'a'
        | 'b'
    /** Doc. */ definite!: (T) // trailing
    handler = (x: number) => x
    static { run() }
    constructor(
        // about first
        private first: number, // one
        @dec public second?: string,
        { third }: Options = {}, ...rest: number[]) { super() }
    get size(): number { return 1 } // getter
    abstract area(this: Odd<T>): number
    set size(value) {}
    /** Overloaded. */
    find(key: string): T
    // By place.
    find(key: number): T
    find(key: unknown) { return { key } as never }
    async *walk() {}
    is(x): x is T { return true };
}
export interface Shape { sides: number, area(): number; (call: 1): 2; [key: string]: unknown }
interface Shape {
    get merged(): 1
}
type Point = { x: number; y?: number }
type Alias = string
export const enum Flags { A = 1, 'b-c' = A << 1, }
enum Nothing {}
declare namespace Space.Inner { class Ambient { f(): void; g: 1 } }
`,
};
