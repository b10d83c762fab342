<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the tag library from the descriptions in this folder and in the features' packages. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="https://jakarta.ee/xml/ns/jakartaee"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <xsl:output indent="yes"/>

  <xsl:template match="/">
    <facelet-taglib version="4.0"
        xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd">
      <description>Gridwork: the data controls of ASP.NET Web Forms, for Jakarta Faces.</description>
      <namespace>gridwork</namespace>
      <short-name>g</short-name>
      <xsl:apply-templates select="//tag"/>
    </facelet-taglib>
  </xsl:template>

  <xsl:template match="tag">
    <xsl:variable name="name" select="concat(' ', @name, ' ')"/>
    <xsl:variable name="group" select="concat(' ', ../@group, ' ')"/>
    <xsl:variable name="initial" select="translate(substring(@name, 1, 1), 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')"/>
    <tag>
      <description><xsl:value-of select="normalize-space()"/></description>
      <tag-name><xsl:value-of select="@name"/></tag-name>
      <component>
        <component-type>org.gridwork.<xsl:value-of select="concat($initial, substring(@name, 2))"/></component-type>
        <handler-class>org.gridwork.faces.TagComponentHandler</handler-class>
      </component>
      <xsl:apply-templates select="//attributes[contains(concat(' ', @of, ' '), $name) or contains(concat(' ', @of, ' '), $group)]/*"/>
    </tag>
  </xsl:template>

  <xsl:template match="attribute">
    <attribute>
      <description><xsl:value-of select="normalize-space()"/></description>
      <name><xsl:value-of select="@name"/></name>
      <type>
        <xsl:if test="not(@type) or @type = 'Object'">java.lang.</xsl:if>
        <xsl:if test="not(@type)">String</xsl:if>
        <xsl:value-of select="@type"/>
      </type>
    </attribute>
  </xsl:template>

  <xsl:template match="listener">
    <attribute>
      <description><xsl:value-of select="normalize-space()"/> The method takes the event, or nothing, or its own arguments.</description>
      <name><xsl:value-of select="@name"/></name>
      <type>jakarta.el.MethodExpression</type>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
