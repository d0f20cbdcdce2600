<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.volute.rules.packs">
    <pack id="washoe-lps" class="org.volute.standards.washoe.internal.WashoePack"/>
  </extension>
</plugin>
