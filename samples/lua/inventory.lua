--[[
  The backpack carried by the player.
  Items stack, and weight slows the player down.
]]
local MAX_WEIGHT <const> = 42.5
local Rarity = { COMMON = 1, RARE = 2, MYTHIC = 0xFF }

---@class Inventory
---@field owner string
local Inventory = {}
Inventory.__index = Inventory

---Creates an empty backpack.
---@param owner string who carries it
---@return Inventory
function Inventory.new(owner)
  return setmetatable({ owner = owner, slots = {}, locked = false }, Inventory)
end

function Inventory:weight()
  local total = 0
  for _, slot in pairs(self.slots) do
    total = total + slot.weight * slot.count
  end
  return total
end

function Inventory:add(name, weight, rarity)
  if self.locked or self:weight() + weight > MAX_WEIGHT then
    return nil, string.format("%s cannot lift %q (%.1f kg)\n", self.owner, name, weight)
  end
  local slot = self.slots[name] or { count = 0, weight = weight, rarity = rarity }
  slot.count = slot.count + 1
  self.slots[name] = slot
  return true
end

function Inventory:loot(...)
  local drops = { ... }
  for i = 1, #drops do
    -- A drop looks like "lantern:1200", with the weight in grams.
    local name, grams = drops[i]:match("^(%a+):(%d+)$")
    if not name then goto continue end
    assert(self:add(name, tonumber(grams) / 1e3, Rarity.COMMON))
    ::continue::
  end
end

Inventory.__tostring = function(self)
  local lines = { [[Contents of the backpack:]] }
  for name, slot in pairs(self.slots) do
    local star = slot.rarity ~= Rarity.COMMON and '\u{2605}' or ''
    table.insert(lines, slot.count .. "\t" .. name .. star)
  end
  return table.concat(lines, "\n")
end

return Inventory
