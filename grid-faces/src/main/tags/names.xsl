<?xml version="1.0" encoding="UTF-8"?>
<!-- Lists each tag's attributes from the tag library, as properties, for the tags' handler to check a page against. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ee="https://jakarta.ee/xml/ns/jakartaee">
  <xsl:output method="text"/>

  <xsl:template match="/">
    <xsl:for-each select="//ee:tag">
      <xsl:value-of select="concat(ee:tag-name, '=')"/>
      <xsl:for-each select="ee:attribute">
        <xsl:value-of select="concat(' ', ee:name)"/>
      </xsl:for-each>
      <xsl:text>&#10;</xsl:text>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
