<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job; these rules cover what it cannot see. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ConstantName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="MethodLength">
      <property name="max" value="80"/>
    </module>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <module name="MissingJavadocType">
      <property name="id" value="javadoc"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="javadoc"/>
    </module>
    <module name="JavadocVariable">
      <property name="id" value="javadoc"/>
      <property name="accessModifiers" value="public"/>
    </module>
  </module>
  <!-- Javadoc is demanded of the public API, which tests and internal packages are not. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="javadoc"/>
    <property name="files" value="[\\/](src[\\/]test|internal|faultlevel[\\/]cli|faultlevel[\\/]benchmarks)[\\/]"/>
  </module>
</module>
