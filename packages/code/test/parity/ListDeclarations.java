import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.Collectors;
import javax.tools.*;

/** Prints what javac's parser finds in the files named on stdin, one declaration to a line. */
public class ListDeclarations {
  private static final PrintStream out =
      new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);

  public static void main(String[] arguments) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var options = List.of("--enable-preview", "--source", "" + Runtime.version().feature());
    var sources = files.getJavaFileObjectsFromStrings(input.lines().toList());
    var task = (JavacTask) compiler.getTask(null, files, null, options, null, sources);

    for (CompilationUnitTree unit : task.parse()) {
      String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
      for (Tree tree : unit.getTypeDecls()) {
        if (tree instanceof ClassTree type) list(type, prefix);
      }
    }
    out.flush();
  }

  private static void list(ClassTree type, String prefix) {
    String name = prefix + type.getSimpleName();
    String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace("_type", "");
    var supertypes = new ArrayList<Tree>(type.getImplementsClause());
    if (type.getExtendsClause() != null) supertypes.add(0, type.getExtendsClause());
    out.println("type " + name + " " + kind + " " + erasures(supertypes));

    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        list(nested, name + ".");
      } else if (member instanceof VariableTree field) {
        out.println("field " + name + "//" + field.getName() + " " + erasure(field.getType()));
      } else if (member instanceof MethodTree method) {
        Tree result = method.getReturnType();
        var parameters = method.getParameters().stream().map(VariableTree::getType).toList();
        out.printf(
            "method %s//%s(%s) %s%n",
            name,
            result == null ? type.getSimpleName() : method.getName(),
            erasures(parameters),
            result == null ? "constructor" : erasure(result));
      }
    }
  }

  private static String erasures(List<Tree> types) {
    return types.stream().map(ListDeclarations::erasure).collect(Collectors.joining(","));
  }

  private static String erasure(Tree type) {
    if (type instanceof ParameterizedTypeTree generic) return erasure(generic.getType());
    if (type instanceof AnnotatedTypeTree annotated) return erasure(annotated.getUnderlyingType());
    if (type instanceof ArrayTypeTree array) return erasure(array.getType()) + "[]";
    if (type instanceof MemberSelectTree member) {
      return erasure(member.getExpression()) + "." + member.getIdentifier();
    }
    return type.toString();
  }
}
