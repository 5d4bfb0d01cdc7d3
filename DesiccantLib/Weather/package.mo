within DesiccantLib;
package Weather "Outdoor air as signals"
  extends Icons.Package;
  annotation (Documentation(info = "<html>
<p>Each block gives the dry-bulb temperature, humidity ratio and pressure that a plant or an air source takes.
To get such a block for any weather file, run</p>
<pre>desiccantlib weather site.epw --to-modelica Site.mo</pre>
<p>and open <code>Site.mo</code> beside this library. Add <code>--start 07-25 --days 7</code> for a part of the year.</p>
</html>"));
end Weather;
