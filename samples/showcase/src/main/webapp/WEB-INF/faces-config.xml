<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <locale-config>
      <default-locale>en_US</default-locale>
      <supported-locale>en_US</supported-locale>
    </locale-config>
  </application>
  <lifecycle>
    <phase-listener>org.gridwork.samples.showcase.StrictPolicy</phase-listener>
  </lifecycle>
</faces-config>
