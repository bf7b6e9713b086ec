export default defineEventHandler(() => [
  { name: 'Fern', price: 12 },
  { name: 'Monstera', price: 30 },
  { name: 'Snake plant', price: 18 },
])
