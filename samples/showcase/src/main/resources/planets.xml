<?xml version="1.0" encoding="UTF-8"?>
<!-- Equatorial diameters and orbital periods, rounded. -->
<planets>
  <planet kind="Rocky" km="4879" days="88.0">Mercury</planet>
  <planet kind="Rocky" km="12104" days="224.7">Venus</planet>
  <planet kind="Rocky" km="12756" days="365.3">Earth</planet>
  <planet kind="Rocky" km="6792" days="687.0">Mars</planet>
  <planet kind="Gas giant" km="142984" days="4333">Jupiter</planet>
  <planet kind="Gas giant" km="120536" days="10759">Saturn</planet>
  <planet kind="Ice giant" km="51118" days="30687">Uranus</planet>
  <planet kind="Ice giant" km="49528" days="60190">Neptune</planet>
</planets>
