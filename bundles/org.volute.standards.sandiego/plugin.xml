<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.volute.rules.packs">
    <pack id="san-diego-was" class="org.volute.standards.sandiego.internal.SanDiegoPack"/>
  </extension>
</plugin>
