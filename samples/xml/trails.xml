<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="guide.xsl"?>
<!DOCTYPE guide [
  <!ENTITY park "North Fell Reserve">
]>
<!-- Walking routes, with distances in kilometres. -->
<guide xmlns="https://example.com/ns/trails"
       xmlns:geo="https://example.com/ns/geo"
       xml:lang="en" revision="14">
  <title>Walks in &park;</title>

  <trail id="tarn-loop" grade="easy" circular="true">
    <name>Tarn &amp; Meadow Loop</name>
    <distance unit="km">4.8</distance>
    <geo:route datum="WGS84">
      <geo:point lat="54.4312" lon="-3.0421" height="182"/>
      <geo:point lat="54.4377" lon="-3.0508" height="240"/>
    </geo:route>
    <summary>
      Level paths round the water, with <em>one</em> short climb of 8&#176;.
    </summary>
  </trail>

  <trail id="high-ridge" grade='hard' circular="false">
    <name>High Ridge</name>
    <distance unit="km">13.2</distance>
    <geo:route datum="WGS84">
      <geo:point lat="54.4501" lon="-3.0875" height="310"/>
      <geo:point lat="54.4689" lon="-3.1140" height="873"/>
    </geo:route>
    <warning><![CDATA[Turn back if visibility is < 50 m & falling.]]></warning>
    <!--
      The upper path is closed while birds are nesting.
    -->
    <closure from="--03-01" until="--06-30"/>
  </trail>

  <facilities>
    <parking spaces="40" fee="3.50"/>
    <shelter open="always">Stone hut &#x2014; no water</shelter>
    <map href="https://example.com/maps?area=fell&amp;scale=25000"/>
  </facilities>
</guide>
