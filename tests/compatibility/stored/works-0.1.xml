<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/appassionata</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="t">Sonaten</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">op. 57</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4131190-5</subfield>
    <subfield code="a">Sonate</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. 57</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="a">Nr. 23</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">f-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="t">Appassionata</subfield>
    <subfield code="9">v:Zitiertitel</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1805</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/mondschein</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="t">Sonaten</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">op. 27,2</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4131190-5</subfield>
    <subfield code="a">Sonate</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. 27,2</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">cis-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="t">Mondscheinsonate</subfield>
    <subfield code="9">v:Zitiertitel</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1801</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/mondschein-1</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="t">Sonaten</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">op. 27,2</subfield>
    <subfield code="p">1. Satz</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="a">Adagio</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="d">1770-1827</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Beethoven, Ludwig van</subfield>
    <subfield code="t">Sonaten</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">op. 27,2</subfield>
    <subfield code="4">obpa</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/kaiserquartett</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Haydn, Joseph</subfield>
    <subfield code="d">1732-1809</subfield>
    <subfield code="t">Quartette</subfield>
    <subfield code="m">Vl 1 2</subfield>
    <subfield code="m">Va</subfield>
    <subfield code="m">Vc</subfield>
    <subfield code="n">Hob 3,77</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4176618-0</subfield>
    <subfield code="a">Quartett</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4019791-8</subfield>
    <subfield code="a">Violine</subfield>
    <subfield code="n">2</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4188364-0</subfield>
    <subfield code="a">Viola</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4063584-3</subfield>
    <subfield code="a">Violoncello</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">4</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="c">Hob 3,77</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. 76,3</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">C-Dur</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Haydn, Joseph</subfield>
    <subfield code="d">1732-1809</subfield>
    <subfield code="t">Kaiserquartett</subfield>
    <subfield code="9">v:Zitiertitel</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Haydn, Joseph</subfield>
    <subfield code="d">1732-1809</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1797</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/ma-vlast</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="t">Má vlast</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4172708-3</subfield>
    <subfield code="a">Orchester</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="t">Mein Vaterland</subfield>
    <subfield code="9">v:R:ÖB-Alternative</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1879</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="667">
    <subfield code="a">Zyklus</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="667">
    <subfield code="a">Sprache des Titels: cs</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/vltava</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="t">Má vlast</subfield>
    <subfield code="p">Vltava</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="t">Die Moldau</subfield>
    <subfield code="9">v:R:ÖB-Alternative</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="t">Má vlast</subfield>
    <subfield code="4">obpa</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="667">
    <subfield code="a">Sprache des Titels: cs</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="667">
    <subfield code="a">Stelle im Werk: 2</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/ma-vlast-duet</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wif</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="t">Má vlast</subfield>
    <subfield code="s">Fassung Kl 4hdg.</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">1</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="d">1824-1884</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Smetana, Bedřich</subfield>
    <subfield code="t">Má vlast</subfield>
    <subfield code="4">werk</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="550">
    <subfield code="a">Fassung</subfield>
    <subfield code="4">obin</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/trio</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Schumann, Clara</subfield>
    <subfield code="d">1819-1896</subfield>
    <subfield code="t">Trios</subfield>
    <subfield code="m">Vl</subfield>
    <subfield code="m">Vc</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">op. 17</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4186188-7</subfield>
    <subfield code="a">Trio</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4019791-8</subfield>
    <subfield code="a">Violine</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4063584-3</subfield>
    <subfield code="a">Violoncello</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">3</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. 17</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">g-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Schumann, Clara</subfield>
    <subfield code="d">1819-1896</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1846</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/konzert</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Schumann, Clara</subfield>
    <subfield code="d">1819-1896</subfield>
    <subfield code="t">Konzerte</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="m">Orch</subfield>
    <subfield code="n">op. 7</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4032359-6</subfield>
    <subfield code="a">Konzert</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4172708-3</subfield>
    <subfield code="a">Orchester</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. 7</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">a-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Schumann, Clara</subfield>
    <subfield code="d">1819-1896</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1835</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/jahr</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Hensel, Fanny</subfield>
    <subfield code="d">1805-1847</subfield>
    <subfield code="t">Das Jahr</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="c">H 385</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Hensel, Fanny</subfield>
    <subfield code="d">1805-1847</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1841</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/maerz</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Hensel, Fanny</subfield>
    <subfield code="d">1805-1847</subfield>
    <subfield code="t">Das Jahr</subfield>
    <subfield code="p">März</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">fis-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Hensel, Fanny</subfield>
    <subfield code="d">1805-1847</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Hensel, Fanny</subfield>
    <subfield code="t">Das Jahr</subfield>
    <subfield code="4">obpa</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="667">
    <subfield code="a">Stelle im Werk: 3</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/cembalo</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Bach, Johann Sebastian</subfield>
    <subfield code="d">1685-1750</subfield>
    <subfield code="t">Konzerte</subfield>
    <subfield code="m">Kl 1 2</subfield>
    <subfield code="m">Orch</subfield>
    <subfield code="n">BWV 1061</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4032359-6</subfield>
    <subfield code="a">Konzert</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4009667-1</subfield>
    <subfield code="a">Cembalo</subfield>
    <subfield code="n">2</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4020105-3</subfield>
    <subfield code="a">Basso continuo</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4183630-3</subfield>
    <subfield code="a">Streichorchester</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="c">BWV 1061</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">C-Dur</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Bach, Johann Sebastian</subfield>
    <subfield code="d">1685-1750</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/kantate</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Bach, Johann Sebastian</subfield>
    <subfield code="d">1685-1750</subfield>
    <subfield code="t">Kantaten</subfield>
    <subfield code="n">BWV 82</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4029509-6</subfield>
    <subfield code="a">Kantate</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4712215-8</subfield>
    <subfield code="a">Bass</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4172708-3</subfield>
    <subfield code="a">Orchester</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="c">BWV 82</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">c-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Bach, Johann Sebastian</subfield>
    <subfield code="d">1685-1750</subfield>
    <subfield code="t">Ich habe genug</subfield>
    <subfield code="9">v:Titel</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Bach, Johann Sebastian</subfield>
    <subfield code="d">1685-1750</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1727</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/alla-turca</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Mozart, Wolfgang Amadeus</subfield>
    <subfield code="d">1756-1791</subfield>
    <subfield code="t">Sonaten</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">KV 331</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4131190-5</subfield>
    <subfield code="a">Sonate</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="c">KV 331</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="a">Nr. 11</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">A-Dur</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Mozart, Wolfgang Amadeus</subfield>
    <subfield code="d">1756-1791</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1783</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/quintett</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Farrenc, Louise</subfield>
    <subfield code="t">Quintette</subfield>
    <subfield code="m">Vl</subfield>
    <subfield code="m">Va</subfield>
    <subfield code="m">Vc</subfield>
    <subfield code="m">Kb</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">op. 30</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4176737-8</subfield>
    <subfield code="a">Quintett</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4019791-8</subfield>
    <subfield code="a">Violine</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4188364-0</subfield>
    <subfield code="a">Viola</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4063584-3</subfield>
    <subfield code="a">Violoncello</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4032300-6</subfield>
    <subfield code="a">Kontrabass</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">5</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. 30</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="a">Nr. 1</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">a-Moll</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Farrenc, Louise</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1839</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="008">||||||n||azznnaabn           | ana    |c</controlfield>
  <datafield ind1="7" ind2=" " tag="024">
    <subfield code="a">https://example.org/work/forelle</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">u</subfield>
    <subfield code="2">gndgen</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="075">
    <subfield code="b">wim</subfield>
    <subfield code="2">gndspec</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="100">
    <subfield code="a">Schubert, Franz</subfield>
    <subfield code="d">1797-1828</subfield>
    <subfield code="t">Quintette</subfield>
    <subfield code="m">Vl</subfield>
    <subfield code="m">Va</subfield>
    <subfield code="m">Vc</subfield>
    <subfield code="m">Kb</subfield>
    <subfield code="m">Kl</subfield>
    <subfield code="n">D 667</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="380">
    <subfield code="0">(DE-588)4176737-8</subfield>
    <subfield code="a">Quintett</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4019791-8</subfield>
    <subfield code="a">Violine</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4188364-0</subfield>
    <subfield code="a">Viola</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4063584-3</subfield>
    <subfield code="a">Violoncello</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4032300-6</subfield>
    <subfield code="a">Kontrabass</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="0">(DE-588)4030982-4</subfield>
    <subfield code="a">Klavier</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="382">
    <subfield code="s">5</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="c">D 667</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="383">
    <subfield code="b">op. posth. 114</subfield>
  </datafield>
  <datafield ind1="0" ind2=" " tag="384">
    <subfield code="a">A-Dur</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="400">
    <subfield code="a">Schubert, Franz</subfield>
    <subfield code="d">1797-1828</subfield>
    <subfield code="t">Forellenquintett</subfield>
    <subfield code="9">v:Zitiertitel</subfield>
  </datafield>
  <datafield ind1="1" ind2=" " tag="500">
    <subfield code="a">Schubert, Franz</subfield>
    <subfield code="d">1797-1828</subfield>
    <subfield code="4">kom1</subfield>
  </datafield>
  <datafield ind1=" " ind2=" " tag="548">
    <subfield code="a">1819</subfield>
    <subfield code="4">dats</subfield>
  </datafield>
</record>
</collection>
